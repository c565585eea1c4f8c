// The first 20 files of a fresh process, before the JIT has warmed up, each with a source map.
import { denseFile, ordinaryFile } from '../inputs.js';
import { goal, inFreshProcess, mapValues, medians, table } from '../measure.js';

const PEER = '@power-assert/transpiler';

/** The dialect that each reads, and how to load it. */
const TOOLS = {
  transform: [
    'checkmust',
    async () => {
      const { transform } = await import('checkmust/transform');
      return (source, filename) => transform(source, { filename });
    },
  ],
  [PEER]: [
    'power-assert',
    async () => {
      const { transpileWithSeparatedSourceMap } = await import(PEER);
      return (source, file) => transpileWithSeparatedSourceMap(source, { file });
    },
  ],
};
const FILES = {
  'ordinary files of 50 checks': ordinaryFile,
  'dense files of 500 checks': (dialect) => denseFile(dialect, 500),
};

const [tool, kind] = process.argv.slice(2);
if (tool) {
  const [dialect, load] = TOOLS[tool];
  const sources = Array.from({ length: 20 }, (_, id) => FILES[kind](dialect, id));
  const compile = await load();
  const start = performance.now();
  // Taking the size makes the engine join the pieces of each result, as any use of it would.
  for (const [id, source] of sources.entries())
    Buffer.byteLength((await compile(source, `${id}.test.js`)).code);
  console.log(performance.now() - start);
} else {
  for (const files of Object.keys(FILES)) {
    const runs = mapValues(TOOLS, (_, name) => () => inFreshProcess(name, files));
    const times = await medians(runs, { rounds: 9, warmUp: 0 });
    table(`The first 20 ${files}, in a fresh process`, 'ms', times, 'transform');
    goal('at least 4 × faster', times[PEER] >= 4 * times.transform);
  }
}
