module.exports = {
  setupFilesAfterEnv: ['checkmust/jest'],
  transform: { '\\.[jt]sx?$': ['checkmust/jest-transform', { transformer: '@swc/jest' }] },
};
