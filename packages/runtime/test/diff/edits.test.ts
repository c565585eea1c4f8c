import { equal, must } from 'checkmust';
import { diffArrays } from 'diff';
import fc from 'fast-check';
import { test } from 'vitest';
import { editsBetween } from '../../src/diff/edits.js';

// Of several shortest ways, it must take the one that released diffs took.
test('the runs are those of the package diff, and so is the point of giving up', () => {
  const list = fc.array(fc.constantFrom('a', 'b', 'c', ''), { maxLength: 14, size: 'max' });
  const property = fc.property(list, list, fc.nat(20), (got, want, maxEditLength) => {
    const runs = diffArrays(got, want, { maxEditLength })?.map(({ added, removed, value }) => ({
      sign: added ? '+' : removed ? '-' : ' ',
      items: value,
    }));
    must(equal(editsBetween(got, want, maxEditLength), runs));
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
});
