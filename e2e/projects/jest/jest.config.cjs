module.exports = {
  setupFilesAfterEnv: ['checkmust/jest'],
  // Without a limit, Jest does without workers for files that it knows to be quick.
  workerIdleMemoryLimit: process.argv.includes('--maxWorkers') ? '4GB' : undefined,
};
