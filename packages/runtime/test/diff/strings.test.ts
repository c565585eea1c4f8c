import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffStrings } from '../../src/diff/strings.js';
import { ReportPrinter } from '../../src/print/printer.js';
import { currentSettings } from '../../src/scope/current-settings.js';
import { dedent } from '../reports.js';

const diff = (got, want, options = {}) =>
  diffStrings(got, want, new ReportPrinter(currentSettings({ width: 60, ...options })));
const numbered = (count, word = 'line') =>
  Array.from({ length: count }, (_, at) => `${word} ${at}`).join('\n');

test('marks each word that changed', () => {
  expect(diff('the big 名前 is red', 'the small 名前 is blue')).toBe(
    dedent(`
    - 'the big 名前 is red'
           ^^^         ^^^
    + 'the small 名前 is blue'
           ^^^^^         ^^^^
  `),
  );
});

test('escapes letters that look alike', () => {
  expect(diff('cafe\u0301 x', 'caf\u00e9 x')).toBe(
    dedent(`
    - 'cafe\\u0301 x'
       ^^^^^^^^^^
    + 'caf\\u00e9 x'
       ^^^^^^^^^
  `),
  );
  expect(diff('a', '\u0430')).toBe("- 'a'\n+ '\\u0430'");
});

test('aligns lines, and folds those that are equal', () => {
  const got = numbered(100);
  expect(diff(got, got.replace('line 50\n', 'line 50 \nnew\n'))).toBe(
    dedent(`
      … 48 equal lines
      'line 48'
      'line 49'
    - 'line 50'
    + 'line 50 '
              ^
    + 'new'
      'line 51'
      'line 52'
      … 47 equal lines
  `),
  );
});

test('shows a window on long strings that differ in the middle', () => {
  const around = (middle) => `${'a'.repeat(100_000)}${middle}${'z'.repeat(100_000)}`;
  expect(diff(around('1'), around('2'))).toBe(
    dedent(`
    - …'aaaaaaaaaaaaaaaaaaaa1zzzzzzzzzzzzzzzzzzzzzzzzzzz'…
                            ^
    + …'aaaaaaaaaaaaaaaaaaaa2zzzzzzzzzzzzzzzzzzzzzzzzzzz'…
                            ^
  `),
  );
});

test('falls back to the lengths and the first difference for 200,000 differing lines', () => {
  const [summary, ...rest] = diff(numbered(200_000), numbered(200_000, 'link')).split('\n');
  expect(summary).toBe('  lengths 2288889 and 2288889, first difference at index 3');
  expect(rest.map((line) => line.slice(0, 9))).toEqual([
    "- 'line 0",
    '   ^^^^  ',
    "+ 'link 0",
    '   ^^^^  ',
  ]);
});

test('counts the lines past the limit', () => {
  expect(diff('', `\n${numbered(50)}`, { limits: { lines: 3 } })).toBe(
    "  ''\n+ 'line 0'\n+ 'line 1'\n… 48 more lines",
  );
});

test('the two sides of a diff never read alike', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'b', ' ', '\n', '\r', '\u00a0', '🐙', '\ufe0f'),
  });
  const side = (lines, sign) =>
    lines.filter((line) => line[0] === sign).map((line) => line.slice(1));
  fc.assert(
    fc.property(text, text, (got, want) => {
      fc.pre(got !== want);
      const lines = diff(got, want, { verbose: true }).split('\n');
      expect(side(lines, '-').length + side(lines, '+').length).toBeGreaterThan(0);
      if (!(got + want).includes('\n')) expect(side(lines, '-')).not.toEqual(side(lines, '+'));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['words of another alphabet stay', 'Привет', 'Hello', "- 'Привет'\n+ 'Hello'"],
  ['so do its letters against each other', 'кот', 'кат', "- 'кот'\n    ^\n+ 'кат'\n    ^"],
  [
    'a letter that passes for a Latin one is escaped',
    'сор',
    'cop',
    "- '\\u0441\\u043e\\u0440'\n+ 'cop'",
  ],
  ['so is a curly quote', '’', "'", "- '\\u2019'\n+ '\\''"],
])('%s', (_, got, want, text) => {
  expect(diff(got, want)).toBe(text);
});
