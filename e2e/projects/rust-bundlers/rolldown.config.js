import checkmust from 'checkmust/unplugin';

export default {
  input: 'src/main.js',
  output: { file: 'dist/rolldown.js' },
  plugins: [checkmust.rollup({ mode: process.env.CHECKS })],
};
