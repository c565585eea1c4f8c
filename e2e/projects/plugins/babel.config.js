const ours = ['checkmust/babel', { upgrade: true }];
const others = ['macros', 'lodash'];

module.exports = {
  plugins: [
    ...(process.env.OURS === 'first' ? [ours, ...others] : [...others, ours]),
    '@babel/plugin-transform-modules-commonjs',
  ],
};
