import { buildSync } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { goal, table } from '../measure.js';

function size(contents) {
  const options = { bundle: true, minify: true, format: 'esm', write: false, external: ['node:*'] };
  const [{ contents: bundle }] = buildSync({
    stdin: { contents, resolveDir: '.' },
    ...options,
  }).outputFiles;
  return gzipSync(bundle, { level: 9 }).length / 1000;
}

const sizes = {
  'check and must': size("export { check, must } from 'checkmust';"),
  'with equal': size("export { check, must, equal } from 'checkmust';"),
  'every export': size("export * from 'checkmust';"),
};
table('Bundle, minified and gzipped', 'kB', sizes);
goal(`at most 12 kB (${sizes['check and must'] * 1000} bytes)`, sizes['check and must'] <= 12);
