module.exports = {
  setupFilesAfterEnv: ['checkmust/jest'],
  transform: {
    '\\.[jt]sx?$': ['ts-jest', { astTransformers: { before: ['checkmust/typescript'] } }],
  },
};
