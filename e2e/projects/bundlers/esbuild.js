import checkmust from 'checkmust/unplugin';
import { build } from 'esbuild';

await build({
  entryPoints: ['src/main.js'],
  outfile: 'dist/esbuild.js',
  bundle: true,
  minify: true,
  plugins: [checkmust.esbuild({ mode: process.env.CHECKS })],
});
