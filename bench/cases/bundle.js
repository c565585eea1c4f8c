import checkmust from 'checkmust/unplugin';
import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { write } from '../inputs.js';
import { goal, table } from '../measure.js';

async function size(source, mode) {
  write('bundle/main.js', source);
  const { outputFiles } = await build({
    entryPoints: ['bundle/main.js'],
    plugins: [checkmust.esbuild({ mode })],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

/** Mode 'text' changes the imports only of a file that has checks, so these two count too. */
const CONTRACTS = `import { check, must } from 'checkmust';
export function withdraw(balance, amount) {
  must(amount > 0);
  check(amount <= balance);
}`;
const exporting = (names) => `export ${names} from 'checkmust';`;

const sizes = {
  "check and must, mode 'text'": await size(CONTRACTS, 'text'),
  "check and must, mode 'full'": await size(exporting('{ check, must }'), 'full'),
  'with equal': await size(exporting('{ check, must, equal }'), 'full'),
  'every export': await size(exporting('*'), 'full'),
};
table('A bundle, minified and gzipped', 'bytes', sizes);
goal("at most 2 kB in mode 'text'", sizes["check and must, mode 'text'"] <= 2000);
goal("at most 16 kB in mode 'full'", sizes["check and must, mode 'full'"] <= 16_000);
