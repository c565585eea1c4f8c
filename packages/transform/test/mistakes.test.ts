import { afterEach, describe, expect, test, vi } from 'vitest';
import * as checkmust from '../../runtime/src/index.js';
import * as kit from '../../runtime/src/kit/index.js';
import { transform } from '../src/index.js';
import { PREDICATES } from '../src/plan/capture/predicates.js';
import { HOST_NAMES, HOSTS } from './hosts.js';

const IMPORT = "import { check, must, equal, eventually, definePredicate } from 'checkmust';\n";

afterEach(() => vi.restoreAllMocks());

describe.each(HOST_NAMES)('%s', (host) => {
  const warningsOf = (code, options?) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    HOSTS[host](IMPORT + code, options);
    return warn.mock.calls.flat();
  };

  test.each([
    ['check(() => a > b)', 'a function, which is always truthy. Call it, or pass its body.'],
    ['check({ a })', 'an object, which is always truthy. Compare it, as in equal(got, { … }).'],
    ['check([a] as any)', 'an array, which is always truthy. Compare it, as in equal(got, [ … ]).'],
    [
      "check('is sorted', ok)",
      'a string, which is always truthy. The condition comes first, and the message second.',
    ],
    [
      'check(`${a} fits`)',
      'a string, which is always truthy. The condition comes first, and the message second.',
    ],
    [
      'check(a = 1)',
      'an assignment. Write === to compare, or put it in parentheses if it is meant.',
    ],
  ])('%s gets a warning', (code, message) => {
    expect(warningsOf(code)).toEqual([`checkmust: a.test.ts:2:7: This condition is ${message}`]);
  });

  test('conditions that can fail get none', () => {
    expect(
      warningsOf("check(''); check(`${a}`); must((a = next())); must(a ??= b); check([a].length);"),
    ).toEqual([]);
  });

  test.each([
    ['equal(a, b);', 'equal(a, b)', 'equal(a, b)'],
    ['!equal(a, b);', '!equal(a, b)', '!equal(a, b)'],
    ['await eventually(f);', 'await eventually(f)', 'await eventually(f)'],
    ['eventually(f);', 'eventually(f)', 'await eventually(f)'],
    ['even(a); const even = definePredicate(f, g);', 'even(a)', 'even(a)'],
  ])('%s stops the build and shows the fix', (code, typed, fixed) => {
    expect(() => HOSTS[host](IMPORT + code)).toThrow(
      `checkmust: a.test.ts:2:1: ${typed} only returns true or false, so this statement asserts nothing. Write check(${fixed}).`,
    );
  });

  test('a predicate whose result is used, or dropped on purpose, builds', () => {
    expect(
      HOSTS[host](
        `${IMPORT}const same = equal(a, b); void equal(a, b); if (equal(a, b)) f(() => equal(a, b));`,
      ),
    ).toContain('same');
  });

  test.each([
    [
      { module: ['x'] },
      "the transform has no option 'module'. Use { modules, testFunctions, upgrade, include, exclude",
    ],
    [{ modules: 'x' }, "the transform: modules must be an array of names, but is 'x'."],
    [
      { upgrade: [1] },
      'the transform: upgrade must be true, false or an array of names, but is [ 1 ].',
    ],
    [{ mode: 'off' }, "the transform: mode must be 'full', 'text' or 'strip', but is 'off'."],
  ])('the options %j are an error', (options, message) => {
    expect(() => HOSTS[host]('', options)).toThrow(message);
  });
});

test('a file that does not parse is an error with its place', () => {
  expect(() => transform(`${IMPORT}check(a > 1);\nconst = 2;`, { filename: 'src/a.ts' })).toThrow(
    expect.objectContaining({
      message: 'checkmust: src/a.ts:3:7: This file does not parse: Unexpected token.',
      line: 3,
      column: 7,
    }),
  );
});

test('a fault that the TypeScript parser lets pass is left to its checker', () => {
  const source = `${IMPORT}const unset; check(a > 1);`;
  expect(() => HOSTS.text(source)).toThrow('does not parse');
  expect(HOSTS.typescript(source)).toContain('cm2');
});

test('transform warns once of each relative entry that names no file', () => {
  const warnings = [];
  const options = {
    filename: 'a.js',
    root: import.meta.dirname,
    modules: ['./nowhere', './hosts', './hosts.js', '../src', '..', '../src/plan', 'a-package'],
    upgrade: ['./hosts.ts#load', './gone#assert'],
    onWarning: ({ message }) => warnings.push(message.split(' names no file')[0]),
  };
  for (let file = 0; file < 2; file++) transform('', options);
  expect(warnings).toEqual([
    "'./nowhere' in the option modules",
    "'../src/plan' in the option modules",
    "'./gone' in the option upgrade",
  ]);
});

test.each([
  ['after export', 'export @d class A { m(@d x) { check(x > 1); } }'],
  ['on a computed key', "class A { @d ['x']() {} constructor(@d private y) { check(y > 1); } }"],
  ['after export default', 'export default @d class { m(@d(check(n > 1)) { x } = {}) {} }'],
  ['that calls a call', 'class A { @d().e() m(@d x) { check(x > 1); } }'],
])('parameter decorators parse beside a decorator %s', (_, code) => {
  expect(transform(IMPORT + code, { filename: 'a.ts' }).code).toContain('cm2');
});

test('transform names what its call lacks', () => {
  expect(() => transform('')).toThrow("transform needs the option filename, the file's path.");
  expect(() => transform(Buffer.from(''), { filename: 'a.js' })).toThrow(
    "the file's text as a string",
  );
});

test('each name that counts as a predicate is exported', () => {
  const exported = Object.keys({ ...checkmust, ...kit });
  expect(exported).toEqual(
    expect.arrayContaining([...PREDICATES].map((name) => name.split('.')[0])),
  );
});
