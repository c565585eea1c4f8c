module.exports = {
  setupFilesAfterEnv: ['checkmust/jest'],
  transform: {
    '\\.[jt]s$': ['ts-jest', { astTransformers: { before: ['checkmust/typescript'] } }],
  },
};
