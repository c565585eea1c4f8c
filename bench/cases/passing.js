import { transformSync } from '@babel/core';
import { transform } from 'checkmust/transform';
import { getHeapSpaceStatistics } from 'node:v8';
import { hotLoop, write } from '../inputs.js';
import { goal, race, table } from '../measure.js';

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

const contenders = {};
for (const [name, [count, imports, statement, compile = (_, source) => source]] of Object.entries(
  LOOPS,
)) {
  const file = `loops/${name.replace(/\W/g, '')}.js`;
  write(file, compile(file, `${imports}\n${hotLoop(statement)}`));
  const { loop, rows } = await import(`../${file}`);
  contenders[name] = () => loop(rows, count);
}
const times = await race(contenders, { rounds: 101, warmUp: 20 });
const each = Object.fromEntries(
  Object.entries(times).map(([name, ms]) => [name, (ms * 1e6) / LOOPS[name][0]]),
);
table(`Passing check(${CONDITION}) in a hot loop`, 'ns', each, 'bare if');
goal('at most 1.5 × the if', each.check <= 1.5 * each['bare if']);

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
