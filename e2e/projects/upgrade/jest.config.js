const plugins = process.env.PLAIN ? [] : [['checkmust/babel', { upgrade: true }]];

module.exports = {
  transform: { '\\.js$': ['babel-jest', { plugins }] },
  setupFilesAfterEnv: process.env.PLAIN || process.env.NO_ADAPTER ? [] : ['checkmust/jest'],
};
