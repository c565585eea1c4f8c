import { transformSync } from '@babel/core';
import { transform } from 'checkmust/transform';
import assert from 'node:assert';
import { getHeapSpaceStatistics } from 'node:v8';
import { hotLoop, write } from '../inputs.js';
import { atMost, goal, mapValues, race, table } from '../measure.js';

const CONDITION = 'r.a.x + r.b > r.c';
const ours = (filename, source) => transform(source, { filename }).code;
const espower = (filename, source) =>
  transformSync(source, { filename, plugins: ['babel-plugin-espower'] }).code;

/** Each with enough rounds to take 10 to 20 ms: many short turns even out a noisy machine. */
const LOOPS = {
  'bare if': [4e6, '', `if (!(${CONDITION})) throw new Error('failed');`],
  check: [4e6, "import { check } from 'checkmust';", `check(${CONDITION});`, ours],
  must: [4e6, "import { must } from 'checkmust';", `must(${CONDITION});`, ours],
  'power-assert': [2e4, "import assert from 'power-assert';", `assert(${CONDITION});`, espower],
  chai: [3e3, "import { expect } from 'chai';", 'expect(r.a.x + r.b).to.be.above(r.c);'],
  "Jest's expect": [
    500,
    "import { expect } from 'expect';",
    'expect(r.a.x + r.b).toBeGreaterThan(r.c);',
  ],
};

/** Short calls get the whole function optimised. A long one gets only its running loop replaced. */
async function loadWarm(url, count) {
  const { loop, rows } = await import(url);
  for (let done = 0; done < count; done += 100) loop(rows, 100);
  return { loop, rows };
}

const loops = {};
for (const [name, [, imports, statement, compile = (_, source) => source]] of Object.entries(
  LOOPS,
)) {
  const file = `loops/${name.replace(/\W/g, '')}.js`;
  write(file, compile(file, `${imports}\n${hotLoop(statement)}`));
  loops[name] = await loadWarm(`../${file}`, LOOPS[name][0]);
}
const contenders = mapValues(
  loops,
  ({ loop, rows }, name) =>
    () =>
      loop(rows, LOOPS[name][0]),
);

async function measure(title, entrants) {
  const times = await race(entrants, { rounds: 101, warmUp: 20 });
  const each = mapValues(times, (ms, name) => (ms * 1e6) / LOOPS[name][0]);
  table(title, 'ns', each, 'bare if');
  atMost(1.5, each, 'check', 'bare if');
  atMost(1.5, each, 'must', 'bare if');
}

await measure(`Passing check(${CONDITION}) in a hot loop`, contenders);

// One byte for each check would fill the young generation, and a collection would then run.
const young = () =>
  getHeapSpaceStatistics().find((space) => space.space_name === 'new_space').space_used_size;
let collections = 0;
globalThis.gc();
await new Promise(setImmediate);
new PerformanceObserver((list) => (collections += list.getEntries().length)).observe({
  type: 'gc',
});
const before = young();
for (let turn = 0; turn < 5; turn++) contenders.check();
const grown = young() - before;
await new Promise((resolve) => setTimeout(resolve, 50));
goal(
  `no allocation (${grown} bytes with the probe's own, and ${collections} collections, in 20 million checks)`,
  collections === 0 && grown < 100_000,
);

// The JIT leaves out a branch that has never run. From here on it has to keep the failing one.
const source = `import { check, must } from 'checkmust';
export const soft = (n) => check(n > 1);
export const hard = (n) => must(n > 1);`;
write('loops/failing.js', ours('loops/failing.js', source));
const { soft, hard } = await import('../loops/failing.js');
for (let turn = 0; turn < 20; turn++) {
  assert.throws(() => soft(0), { name: 'CheckError' });
  assert.throws(() => hard(0), { name: 'CheckError' });
}
// Fresh copies, since code that was optimised before the failure would stay as it is.
const after = {};
for (const name of ['bare if', 'check', 'must']) {
  const { loop, rows } = await loadWarm(
    `../loops/${name.replace(/\W/g, '')}.js?after`,
    LOOPS[name][0],
  );
  after[name] = () => loop(rows, LOOPS[name][0]);
}
await measure('The same after other checks have failed', after);
