import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import checkmust from 'checkmust/unplugin';
import { rollup } from 'rollup';

const CACHE = 'cache/rollup.json';
const bundle = await rollup({
  input: 'src/main.js',
  cache: existsSync(CACHE) ? JSON.parse(readFileSync(CACHE, 'utf8')) : true,
  plugins: [checkmust.rollup({ mode: process.env.CHECKS })],
});
mkdirSync('cache', { recursive: true });
writeFileSync(CACHE, JSON.stringify(bundle.cache));
await bundle.write({ file: 'dist/rollup.js' });
await import('./dist/rollup.js');
