export default { nodeArguments: ['--import=checkmust/register'], failWithoutAssertions: false };
