import { check } from 'checkmust';
import { expect, test } from 'vitest';
import { causes, configure } from '../../src/index.js';
import { HOST_NAMES, HOSTS, reportsOf } from '../../../transform/test/hosts.js';
import { causesOf } from './with-causes.js';

const given = { f: () => 0, g: () => ({ ok: false, error: 'late', size: 1 }), no: () => false };

test.each([
  ['a constant, with what it reads', 'const a = 2, n = f(a); check(n)', 'const n = f(a)\n  a is 2'],
  ['no literal, which its value shows', 'const n = [0, { a: -1 }]; check(!n)', ''],
  ['no function or import', 'const h = () => 0, n = h() + f(); check(n)', 'const n = h() + f()'],
  [
    'an object as it is now',
    'const list = []; const n = list.length; list.push(1); check(n)',
    'const n = list.length\n  list is now [1]',
  ],
  [
    'a changed variable as it was at the check',
    'let a = 0; const n = f(a); a++; check(n)',
    'const n = f(a)\n  a was 1 when the check began',
  ],
  ['no declaration of a variable that has changed since', 'let n = f(1); n = 0; check(n)', ''],
  [
    'no variable that another hides',
    'const a = 1, n = f(a); { const a = 2; check(n, `${a}`) }',
    'const n = f(a)',
  ],
  [
    'no parameter as the namesake that a declaration read',
    'const a = 1, n = f(a); const helper = (a) => check(n); helper(2)',
    'a is 2',
  ],
  [
    'the telling neighbours in a pattern',
    'const { ok, error, size } = g(); check(ok)',
    "const { ok, error, size } = g()\n  error is 'late'",
  ],
  [
    'no declaration of what did not decide',
    'const a = f() + 1, b = f(); check(a && b)',
    'const b = f()',
  ],
  ['what a callback reads', "const text = 'x'; check(throws(() => f(text)))", "text is 'x'"],
  ['no variable before its declaration', 'check(no(() => late)); const late = 1;', ''],
  [
    'the parameters of a helper',
    "function helper(n, unit) { check(n) } helper(0, 'kg')",
    "unit is 'kg'",
  ],
  [
    'the row of a table',
    "const test = { each: (rows) => (_, fn) => fn(...rows[0]) }; test.each([[0, 'kg']])('', (n, unit) => check(n))",
    "unit is 'kg'",
  ],
  [
    'no parameters of a plain test',
    "const test = (_, fn) => fn('context'); test('', (t) => check(f()))",
    '',
  ],
  [
    'only the place of a long declaration',
    `const n = f('${'a'.repeat(150)}', { password: '${'b '.repeat(50)}' }); check(n)`,
    'n is declared on line 1',
  ],
])('the report has %s', async (_, code, want) => {
  check((await causesOf(code, given)) === want);
});

test.each(HOST_NAMES)('%s: a declaration is shown as typed, whatever is in it', async (host) => {
  const source = [
    "import { check } from 'checkmust';",
    'export function main(): void {',
    "  const limit: number = 3, words = ['a|b', '100%;'];",
    '  let { length: count }: string[] = words.filter(',
    '    (word) => word.length > limit, // </script>',
    '  );',
    '  check(count === 2);',
    '}',
  ].join('\r\n');
  const report = await configure({ causes }, () => reportsOf(HOSTS[host](source)));
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:7:3)

      check(count === 2)
            │     │
            1     false

      let { length: count }: string[] = words.filter(
        (word) => word.length > limit, // </script>
      )
        words is now ['a|b', '100%;']
        limit is 3"
  `);
});
