import { expect } from 'expect';
import { circularDeepEqual } from 'fast-equals';
import assert from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { transform } from 'checkmust/transform';
import { records, write } from '../inputs.js';
import { goal, race, table } from '../measure.js';

const source =
  "import { equal, must } from 'checkmust';\nexport const same = (got, want) => must(equal(got, want));";
write('same.js', transform(source, { filename: 'same.js' }).code);
const { same } = await import('../same.js');

const [got, want, changed] = [records(100_000), records(100_000), records(100_000)];
changed[99_000].address.zip = 0;

const passing = await race({
  equal: () => same(got, want),
  'fast-equals (circular)': () => assert(circularDeepEqual(got, want)),
  'util.isDeepStrictEqual': () => assert(isDeepStrictEqual(got, want)),
  "Jest's toStrictEqual": () => expect(got).toStrictEqual(want),
});
table('Passing equal on 100,000 records', 'ms', passing, 'equal');
goal('faster than each', passing.equal === Math.min(...Object.values(passing)));

const sizes = {};
const failure = (name, compare) => ({
  [name]: () =>
    assert.throws(
      () => compare(got, changed),
      ({ message }) => !!(sizes[name] = Buffer.byteLength(message) / 1000),
    ),
});
const failing = {
  ...(await race({ 'equal, passing': () => same(got, want), ...failure('equal', same) })),
  // These take seconds each.
  ...(await race(
    {
      ...failure('node:assert', assert.deepStrictEqual),
      ...failure("Jest's toStrictEqual", (a, b) => expect(a).toStrictEqual(b)),
    },
    { rounds: 1, warmUp: 0 },
  )),
};
table(
  'Failing equal, one difference in 100,000 records (the peers run once)',
  'ms',
  failing,
  'equal, passing',
);
goal('at most 3 × the passing time', failing.equal <= 3 * failing['equal, passing']);
table('Its report', 'kB', sizes, 'equal');
goal('under 2 kB', sizes.equal < 2);
