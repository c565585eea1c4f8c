import { stripVTControlCharacters } from 'node:util';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { CheckError, configure, format, must } from '../../src/index.js';
import { failures } from '../reports.js';

const CODE = `
  const name = 'ada', size = 3;
  pack('form', () => check(size > 5 || name === 'Ada', 'Enter your name.'));
`;
const [failure] = await failures(CODE);

afterEach(() => vi.unstubAllEnvs());

test('list gives a row for each value', () => {
  expect(format(failure, { style: 'list' })).toMatchInlineSnapshot(`
    "check 0.1.0 failed: form (a.test.ts:2:20)

      Enter your name.

      check(size > 5 || name === 'Ada')

      size                       → 3
      size > 5                   → false
      name                       → 'ada'
      name === 'Ada'             → false
      size > 5 || name === 'Ada' → false

      The strings differ (- got, + want):
      - 'ada'
      + 'Ada'"
  `);
});

test('line is one line', () => {
  expect(format(failure, { style: 'line', color: true })).toMatchInlineSnapshot(
    `"check 0.1.0 failed: form (a.test.ts:2:20); Enter your name.; check(size > 5 || name === 'Ada'); size → 3; size > 5 → false; name → 'ada'; name === 'Ada' → false; size > 5 || name === 'Ada' → false; The strings differ (- got, + want): - 'ada' + 'Ada'"`,
  );
});

test('plain is the message alone, or a stock sentence', () => {
  expect(format(failure, { style: 'plain' })).toBe('Enter your name.');
  expect(format({ ...failure, message: undefined }, { style: 'plain' })).toBe('A check failed.');
});

test('json is the data', () => {
  expect(JSON.parse(format(failure, { style: 'json', color: true }))).toEqual(failure);
});

test('a site without values shows its source in every style', async () => {
  const [bare] = await failures('const pin = 1234;\ncheck(pin < 0);', {}, { mode: 'text' });
  const header = 'check 0.0.0 failed (a.test.ts:2:1)';
  expect(format(bare)).toBe(`${header}\n\n  check(pin < 0)`);
  expect(format(bare, { style: 'list' })).toBe(format(bare));
  expect(format(bare, { style: 'line' })).toBe(`${header}; check(pin < 0)`);
});

test('an option beats a scope, which beats configure, which beats the environment', () => {
  const as = (style) => format(failure, { style });
  vi.stubEnv('CHECKMUST_STYLE', 'plain');
  expect(format(failure)).toBe(as('plain'));
  const undo = configure({ style: 'line' });
  expect(format(failure)).toBe(as('line'));
  configure({ style: 'json' }, () => {
    expect(format(failure)).toBe(JSON.stringify(failure));
    expect(as('plain')).toBe('Enter your name.');
  });
  undo();
});

test('an unknown style is an error', () => {
  expect(() => format(failure, { style: 'fancy' })).toThrow(
    "checkmust: style must be one of diagram, list, line, plain, json, but is 'fancy'.",
  );
});

test('an unknown CHECKMUST_STYLE is named below the report, which is not lost', () => {
  const report = format(failure);
  vi.stubEnv('CHECKMUST_STYLE', 'fancy');
  expect(format(failure)).toBe(
    `${report}\n\n  CHECKMUST_STYLE must be one of diagram, list, line, plain, json, but is 'fancy'.`,
  );
  expect(() => must(false)).toThrow(CheckError);
});

describe('colour', () => {
  test('marks the header, the bars and the sides of a diff, and changes no text', () => {
    const colored = format(failure, { color: true });
    expect(stripVTControlCharacters(colored)).toBe(format(failure));
    for (const part of ['\x1b[31mcheck ', '\x1b[36m│', "\x1b[31m  - 'ada'", "\x1b[32m  + 'Ada'"]) {
      expect(colored).toContain(part);
    }
  });

  test.each([
    [true, {}, true],
    [false, {}, false],
    [true, { NO_COLOR: '1' }, false],
    [true, { TERM: 'dumb' }, false],
    [true, { FORCE_COLOR: '0' }, false],
    [false, { FORCE_COLOR: '1', NO_COLOR: '1' }, true],
  ])('on a terminal: %s, with %o, is %s', (isTTY, variables, colored) => {
    const all = { NO_COLOR: undefined, FORCE_COLOR: undefined, TERM: 'xterm', ...variables };
    for (const [name, value] of Object.entries(all)) vi.stubEnv(name, value);
    const before = process.stderr.isTTY;
    process.stderr.isTTY = isTTY;
    const report = format(failure);
    process.stderr.isTTY = before;
    expect(report.includes('\x1b')).toBe(colored);
  });

  test('is never in the data', async () => {
    vi.stubEnv('FORCE_COLOR', '1');
    expect(await failures(CODE)).toEqual([failure]);
  });
});
