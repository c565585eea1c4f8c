import checkmust from 'checkmust/unplugin';

export default {
  entry: { tsdown: 'src/main.js' },
  fixedExtension: false,
  plugins: [checkmust.rollup({ mode: process.env.CHECKS })],
};
