const setUp = Boolean(process.env.SET_UP);

const options = { upgrade: Boolean(process.env.UPGRADE) };
const plugins = setUp ? [['checkmust/babel', options]] : [];
const babel = ['babel-jest', { configFile: false, plugins }];
const typescript = [
  'ts-jest',
  {
    tsconfig: '../tsconfig.json',
    astTransformers: { before: setUp ? [{ path: 'checkmust/typescript', options }] : [] },
  },
];

module.exports = {
  setupFilesAfterEnv: setUp ? ['checkmust/jest'] : [],
  transform: { '\\.test\\.js$|(price|catching)\\.js$': process.env.TS_JEST ? typescript : babel },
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
