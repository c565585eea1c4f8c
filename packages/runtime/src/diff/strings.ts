import { diffArrays } from 'diff';
import { cutLines } from '../print/cut.js';
import { print } from '../print/print.js';
import { MASK, maskText } from '../print/redact.js';
import type { Settings } from '../model/settings.js';
import { diffWords, firstDifference } from './changed-line.js';

/**
 * How two unequal strings differ: lines that start with `-` are got, with `+` are want, and with
 * two spaces are in both, or carry the `^` marks of the line above. Secrets inside them are masked;
 * a string that is itself a secret must not be passed.
 */
export function diffStrings(got: string, want: string, settings: Settings): string {
  // Unbounded, aligning 5,000 differing lines takes seconds.
  const maxEditLength = 400;
  // Equal lines kept on each side of a change.
  const context = 2;
  const left = maskText(got, settings);
  const right = maskText(want, settings);
  if (left === right) return `  only in a part that is ${MASK}`;

  const changes = diffArrays(left.split('\n'), right.split('\n'), { maxEditLength });
  if (!changes) {
    const at = firstDifference(left, right);
    const summary = `  lengths ${got.length} and ${want.length}, first difference at index ${at}`;
    return [summary, ...diffWords(left, right, settings)].join('\n');
  }
  const lines = changes.flatMap(({ value, added, removed }, index) => {
    const plain = (line: string): string =>
      `${added ? '+' : removed ? '-' : ' '} ${print(line, settings)}`;
    const next = changes[index + 1];
    const previous = changes[index - 1];
    // A removal comes before the addition that replaces it. Their lines are paired as far as they go.
    if (added) return value.slice(previous?.removed ? previous.count : 0).map(plain);
    if (removed) {
      return value.flatMap((line, at) => {
        const other = next?.added ? next.value[at] : undefined;
        return other === undefined ? plain(line) : diffWords(line, other, settings);
      });
    }
    const head = previous ? context : 0;
    const folded = value.length - head - (next ? context : 0);
    if (folded < 2) return value.map(plain);
    return [
      ...value.slice(0, head).map(plain),
      `  … ${folded} equal lines`,
      ...value.slice(head + folded).map(plain),
    ];
  });
  return cutLines(lines.join('\n'), settings.limits.lines);
}
