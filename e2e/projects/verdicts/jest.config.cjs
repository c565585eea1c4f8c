const plugins = ['checkmust/babel', '@babel/plugin-transform-modules-commonjs'];

module.exports = {
  setupFilesAfterEnv: ['checkmust/jest'],
  transform: { '\\.js$': ['babel-jest', { plugins: plugins.slice(process.env.PLAIN ? 1 : 0) }] },
};
