const plugins = process.env.PLAIN ? [] : [['checkmust/babel', { upgrade: true }]];

module.exports = {
  transform: { '\\.js$': ['babel-jest', { plugins }] },
  setupFilesAfterEnv: process.env.PLAIN || process.env.NO_ADAPTER ? [] : ['checkmust/jest'],
  // Without a limit, Jest does without workers for files that it knows to be quick.
  workerIdleMemoryLimit: process.argv.includes('--maxWorkers') ? '4GB' : undefined,
};
