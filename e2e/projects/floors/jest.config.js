module.exports = {
  setupFilesAfterEnv: ['checkmust/jest'],
  transform: { '\\.js$': ['babel-jest', { plugins: ['checkmust/babel'] }] },
};
