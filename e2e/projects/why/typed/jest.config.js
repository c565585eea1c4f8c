const presets = [
  ['@babel/preset-env', { targets: { node: 'current' } }],
  '@babel/preset-typescript',
  '@babel/preset-react',
];
const swc = { jsc: { parser: { syntax: 'typescript', tsx: true }, target: 'es2022' } };

const transformers = {
  babel: ['babel-jest', { presets }],
  'babel-plugin': ['babel-jest', { presets, plugins: [['checkmust/babel', { upgrade: true }]] }],
  'ts-jest': 'ts-jest',
  swc: ['@swc/jest', swc],
};

module.exports = {
  testMatch: ['**/*.test.ts'],
  transform: { '\\.tsx?$': transformers[process.env.COMPILER] },
  setupFilesAfterEnv: process.env.COMPILER === 'babel-plugin' ? ['checkmust/jest'] : [],
};
