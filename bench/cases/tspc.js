import { execSync } from 'node:child_process';
import { SHOP, testFile, write } from '../inputs.js';
import { race, table } from '../measure.js';

write('tspc/src/shop.ts', `export const test = (_: string, body: () => void) => body();${SHOP}`);
for (let file = 0; file < 200; file++) write(`tspc/src/${file}.test.ts`, testFile(500));

function build(name, plugins) {
  const compilerOptions = {
    strict: true,
    module: 'NodeNext',
    target: 'ES2022',
    types: [],
    outDir: name,
    plugins,
  };
  write(`tspc/${name}.json`, JSON.stringify({ compilerOptions, include: ['src'] }));
  return () => execSync(`npx tspc -p tspc/${name}.json`, { stdio: 'inherit' });
}

const times = await race(
  {
    'without the plugin': build('plain', []),
    'checkmust/typescript': build('ours', [{ transform: 'checkmust/typescript' }]),
  },
  { rounds: 3, warmUp: 0 },
);
table('tspc on 200 files with 500 checks each', 'ms', times, 'without the plugin');
