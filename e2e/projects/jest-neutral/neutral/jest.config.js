const setUp = Boolean(process.env.SET_UP);

const babel = ['babel-jest', { configFile: false, plugins: setUp ? ['checkmust/babel'] : [] }];
const typescript = [
  'ts-jest',
  {
    tsconfig: '../tsconfig.json',
    astTransformers: { before: setUp ? ['checkmust/typescript'] : [] },
  },
];

module.exports = {
  setupFilesAfterEnv: setUp ? ['checkmust/jest'] : [],
  transform: { '\\.test\\.js$|price\\.js$': process.env.TS_JEST ? typescript : babel },
  testEnvironment: './environment.js',
  testSequencer: './sequencer.js',
  reporters: [...(process.env.QUIET ? [] : ['default']), './reporter.js'],
  collectCoverageFrom: ['price.js'],
  coverageReporters: ['text'],
  watchPathIgnorePatterns: ['observed'],
  resetMocks: true,
  restoreMocks: true,
  watchman: false,
  // Without a limit, Jest does without workers for files that it knows to be quick.
  workerIdleMemoryLimit: process.argv.includes('--maxWorkers') ? '4GB' : undefined,
};
