// Checks that pass without checking anything: they still pass, with a warning.
import { describe, expect, test, vi } from 'vitest';
import { TestAttempt } from '../../runtime/src/runners/test-attempt.js';
import { runInScope } from '../../runtime/src/scope/scope.js';
import { HOST_NAMES, HOSTS, load } from './hosts.js';

// Before the runtime loads, since that keeps the console's method from the tests' spies.
const warn = vi.hoisted(() => vi.spyOn(console, 'warn').mockImplementation(() => {}));

const IMPORT =
  "import { check, must, assume, equal, throws, rejects, collect, each, caught, eventually } from 'checkmust';\n";

const globals = {
  list: [1, 2],
  handlers: [() => 1],
  f: (n) => n > 5,
  user: { name: 'Ada', isAdmin: () => false, save() {}, Role: class {} },
  query: { filter: () => true, map: () => ({}), indexOf: () => 'found' },
  errors: { Real: RangeError },
  fail: () => new Array(-1),
  name: 'c',
  count: 2,
  three: 3,
  expect,
  later: () => {},
};

let files = 0;

describe.each(HOST_NAMES)('%s', (host) => {
  /** Builds the code, and runs it twice. A site is warned of once, so each gets a file of its own. */
  const observe = (source, { inTest = true, ...options } = {}) => {
    const filename = `${files++}.test.ts`;
    const taken = () =>
      warn.mock.calls.splice(0).map(([text]) => text.replace(`checkmust: ${filename}:`, ''));
    const code = HOSTS[host](IMPORT + source, { filename, ...options });
    const build = taken();
    const attempt = new TestAttempt({ name: 'x', caught: () => [] } as never);
    if (!inTest) attempt.end();
    const twice = () => [1, 2].map(() => load(code, { globals }));
    if (inTest) runInScope(attempt.scope, twice);
    else twice();
    return { build, run: taken(), errors: attempt.end().map(({ message }) => message) };
  };
  const SILENT = { build: [], run: [], errors: [] };

  const SHOWN_BY_SOURCE = [
    ['check([1, 2].filter(f))', /^2:7: This condition is an array.*Use some or every/],
    ['const xs = [1]; must(xs.map(f).filter(f))', /is an array/],
    ['check(Object.keys(user))', /is an array/],
    ["check('abc'.indexOf('z'))", /is a position/],
    ['function ready() {} check(ready)', /is a function.*Call it/],
    ['check(list.every(async (n) => n > 5))', /callback of every is async.*Promise\.all/],
    ['const big = async (n) => n > 5; check(count && list.some(big))', /of some is async/],
    ["check(name === 'a' || 'b')", /^2:23: This operand is a constant/],
    ['check(count === count)', /with itself/],
    ['check(user.name == user.name)', /with itself/],
    ['check(count, 3)', /second argument is a message.*got === want/],
    ['list.forEach((n) => equal(n, 9))', /^2:21: equal\(…\) only returns.*check\(equal\(…\)\)/],
    ['list.map((n) => { return !equal(n, 9); })', /only returns/],
    ['count > 1 && equal(count, 9)', /only returns/],
    ['Promise.resolve(1).then((n) => equal(n, 9))', /only returns/],
    ['collect(() => check(count > 5))', /nothing reads them/],
    ['const found = collect(() => check(count > 5))', /nothing reads them/],
    ['check({ count })', /is an object/],
    ['expect(count).toBeNull;', /^2:15: The matcher toBeNull is never called.*toBeNull\(…\)/],
    ['count && expect(count).not.toMatchSnapshot', /toMatchSnapshot is never called/],
    ['later(() => expect.soft(count).toBeDefined)', /toBeDefined is never called/],
    ['later(() => eventually(() => { must(count > 1); }))', /callback returns nothing/],
  ];

  test.each(SHOWN_BY_SOURCE)('the build warns of %s, and the test does not', (source, warning) => {
    expect(observe(source)).toEqual({ ...SILENT, build: [expect.stringMatching(warning)] });
  });

  const SHOWN_BY_VALUE = [
    ['check(list.filter(f))', /^2:1: This condition is an array.*Use some or every/],
    ['must(count > 0 && list.map(f))', /is an array/],
    ['check(list.indexOf(9))', /is a position.*Use includes/],
    ['check(user.isAdmin)', /is a function.*typeof/],
    ['must(user.isAdmin)', /is a function/],
    ['check(count, three)', /second argument is a message/],
    ['check(throws(fail, errors.Typo))', /^2:20: errors\.Typo is undefined, so any error passes/],
    ['caught(fail, errors.Typo)', /^2:1: errors\.Typo is undefined, so any error passes/],
    ['check(new Set().has)', /is a function/],
    ['check(list.includes)', /is a function/],
  ];

  test.each(SHOWN_BY_VALUE)('a test warns once of %s, and nothing else does', (source, warning) => {
    expect(observe(source)).toEqual({ ...SILENT, run: [expect.stringMatching(warning)] });
    expect(observe(source, { inTest: false })).toEqual(SILENT);
  });

  test.each([
    'check(list.find((n) => n > 1)); check(handlers.find(Boolean)); check(handlers[0])',
    "check(user.name); check(list); check(name.match(/c/)); check(count, 'message')",
    'check(query.filter(f)); check(query.map(f)); check(query.indexOf(9))',
    'const own = { filter: () => true }; check(own.filter(f))',
    "check(typeof f); check(typeof user.isAdmin === 'function'); check(!!user.isAdmin)",
    'check(user.Role); check(f); check(user.save); assume(user.isAdmin); check(user.isAdmin && user.name)',
    'must(user.isAdmin); user.isAdmin();',
    'const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); check(proxy)',
    'check(list.filter(f).length === 0); check(~list.indexOf(2)); check(list.indexOf(2) + 1)',
    'check(count === 2, 3); check(count, name); check(count, () => name); list.forEach(check)',
    'check(f(1) === f(1)); check(user.nickname ?? name); check(user.nickname || name)',
    'check(throws(fail, errors.Real)); check(throws(fail)); check(throws(fail, user.error))',
    'check(list.map((n) => equal(n, n)).every(Boolean)); list.forEach((n) => check(equal(n, n)))',
    'void collect(fail.toString.bind(fail)); const all = collect(f); check(all.length === 0)',
    'caught(fail, errors.Real); caught(fail); caught(fail, user.error); check(list.toSorted)',
    'expect(count).to.be.ok; expect(count).to.exist; expect(count).toBe(2); list.concat().toString;',
    'const { toBe } = expect(count); const matcher = expect(count).toBe; later(expect(1).toBe)',
    'later(() => eventually(() => { must(count > 1); return true; })); later(() => eventually(f))',
    'check(user.isAdmin); // checkmust-allow',
    '// checkmust-allow: the getter has to be stable\ncheck(user.name === user.name)',
  ])('nothing warns of %s', (source) => {
    expect(observe(source)).toEqual(SILENT);
  });

  test('a comment after one check does not speak for the next', () => {
    const { build } = observe('check(count, 3); // checkmust-allow\ncheck(count, 4);');
    expect(build).toEqual([expect.stringMatching(/^3:7/)]);
  });

  test("suspect: 'off' silences them all", () => {
    for (const [source] of [...SHOWN_BY_SOURCE, ...SHOWN_BY_VALUE])
      expect(observe(source, { suspect: 'off' })).toEqual(SILENT);
  });

  test("suspect: 'fail' stops the build, or fails the test, and nothing outside one", () => {
    for (const [source, warning] of SHOWN_BY_SOURCE) {
      const reason = new RegExp((warning as RegExp).source.replace('^', ''));
      expect(() => observe(source, { suspect: 'fail' })).toThrow(reason);
    }
    for (const [source] of SHOWN_BY_VALUE) {
      const failure = expect.stringMatching(/^check failed: x \(\d+\.test\.ts:2:\d+\)\n\n {2}\S/);
      expect(observe(source, { suspect: 'fail' })).toEqual({
        ...SILENT,
        errors: [failure, failure],
      });
      expect(observe(source, { suspect: 'fail', inTest: false })).toEqual(SILENT);
    }
  });

  test.each([
    [{ suspect: 'error' }, "suspect must be 'warn', 'fail' or 'off', but is 'error'."],
    [{ retryFunctions: 'retry' }, "retryFunctions must be an array of names, but is 'retry'."],
  ])('the options %j are an error', (options, message) => {
    expect(() => HOSTS[host]('', options)).toThrow(message);
  });
});
