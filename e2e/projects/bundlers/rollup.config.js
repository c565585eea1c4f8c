import { nodeResolve } from '@rollup/plugin-node-resolve';
import checkmust from 'checkmust/unplugin';

export default {
  input: 'src/main.js',
  output: { file: 'dist/rollup.js' },
  plugins: [checkmust.rollup({ mode: process.env.CHECKS }), nodeResolve()],
};
