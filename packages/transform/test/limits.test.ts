import { afterEach, describe, expect, test, vi } from 'vitest';
import { transform } from '../src/index.js';
import { failuresOf, HOST_NAMES, HOSTS } from './hosts.js';

const START = "import { check } from 'checkmust'; const n = 1, o = { n };\n";
const times = (count, part) => Array.from({ length: count }, (_, index) => part(index));

/** TypeScript's own binder runs out of stack on 1,000 `&&` in a row, so it gets them in groups. */
const allOf = (count, group) =>
  times(count / group, () => `(${times(group, () => 'o.n === 1').join(' && ')})`).join(' && ');

afterEach(() => vi.restoreAllMocks());

describe.each(HOST_NAMES)('%s', (host) => {
  test('a file with 20,000 checks', async () => {
    const source = START + times(20_000, (index) => `check(n + ${index} < 20000);`).join('\n');
    expect(await failuresOf(HOSTS[host](source))).toMatchObject([
      { tag: '0.0.19999', line: 20_001 },
    ]);
  });

  test.each([
    ['&&', `${allOf(999, host === 'typescript' ? 111 : 999)} && n > 1`, 'n > 1'],
    ['+', `${times(1000, () => 'o.n').join(' + ')} < n`, 'n'],
    ['list', `Math.max(${times(1000, () => 'o.n')}) < n`, 'n'],
  ])('a condition with 1,000 operands of %s', async (_, condition, last) => {
    const warn = vi.spyOn(console, 'warn');
    const [failure] = await failuresOf(HOSTS[host](`${START}check(${condition});`));
    expect(failure.values.map((value) => value.source)).toEqual(
      expect.arrayContaining(['o.n', last]),
    );
    expect(warn).not.toHaveBeenCalled();
  });

  test.each([
    ['too long', `${times(1600, () => 'n').join(' + ')} < 0`],
    ['too deep', `${'-('.repeat(120)}n${')'.repeat(120)} < 0`],
    ['too large', `[${times(10_001, () => 'n')}].length < 0`],
  ])('a condition that is %s is captured whole, with a warning', async (_, condition) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const [failure] = await failuresOf(HOSTS[host](`${START}check(${condition});`));
    expect(failure.values).toMatchObject([{ source: condition, shown: 'false' }]);
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/^checkmust: a.test.ts:2:1: .* captured whole/)],
    ]);
  });
});

test('a file that is too deep for the parser is left as it is, with a warning', () => {
  const warnings = [];
  const source = `${START}check(${'('.repeat(50_000)}n${')'.repeat(50_000)} > 0);`;
  expect(
    transform(source, { filename: 'a.js', onWarning: (warning) => warnings.push(warning) }),
  ).toBeNull();
  expect(warnings).toMatchObject([
    { file: 'a.js', message: expect.stringContaining('too deeply') },
  ]);
});
