module.exports = {
  setupFilesAfterEnv: ['checkmust/jest'],
  transform: { '\\.[jt]sx?$': ['babel-jest', { plugins: ['checkmust/babel'] }] },
};
