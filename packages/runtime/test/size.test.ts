import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundle(names) {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: `export { ${names} } from '../src/index.ts';`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return {
    gzipped: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    files: inputs.filter(([, input]) => input.bytesInOutput > 0).map(([file]) => file),
  };
}

test('a bundle of check and must is at most 18 kB, minified and gzipped', async () => {
  expect((await bundle('check, must')).gzipped).toBeLessThanOrEqual(18_000);
});

test('nothing of the predicates is in a bundle that imports none', async () => {
  const optional = (file) =>
    /src\/(predicates|compare|control|report\/causes|print\/detect)\//.test(file);
  expect((await bundle('check, must')).files.filter(optional)).toEqual([]);
  expect((await bundle('check, equal')).files.filter(optional)).not.toEqual([]);
});
