const { INNER = 'swc', PLAIN, CHECKS, PRAGMA = 'h' } = process.env;

const transformer = {
  swc: ['@swc/jest', { jsc: { transform: { react: { pragma: PRAGMA } } } }],
  babel: [
    'babel-jest',
    { presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/typescript'] },
  ],
  plugin: ['babel-jest', { plugins: [['checkmust/babel', { upgrade: true }]] }],
  keyless: ['<rootDir>/keyless.js', { pragma: PRAGMA }],
}[INNER];

const ours = [
  'checkmust/jest-transform',
  { transformer, mode: CHECKS, upgrade: true, exclude: ['test/left*'] },
];

module.exports = {
  setupFilesAfterEnv: ['checkmust/jest'],
  transform: { '\\.m?[jt]sx?$': PLAIN ? transformer : ours },
  extensionsToTreatAsEsm: process.env.ESM ? ['.ts'] : [],
  collectCoverageFrom: ['src/**'],
  coverageReporters: ['json-summary', 'json'],
};
