const options = { upgrade: ['node:assert'] };
const ours = (entry) => (process.env.PLAIN ? [] : [entry]);

const compilers = {
  babel: [
    'babel-jest',
    {
      presets: [
        ['@babel/preset-env', { targets: { node: 'current' } }],
        '@babel/preset-typescript',
      ],
      plugins: ours(['checkmust/babel', options]),
    },
  ],
  typescript: [
    'ts-jest',
    { astTransformers: { before: ours({ path: 'checkmust/typescript', options }) } },
  ],
};

module.exports = {
  transform: { '\\.[jt]s$': compilers[process.env.COMPILER] },
  setupFilesAfterEnv: ['checkmust/jest'],
  collectCoverageFrom: ['src/**'],
  coverageReporters: ['json-summary', 'json'],
};
