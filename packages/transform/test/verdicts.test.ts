// Code that the planner has to help to the right verdict, through every host.
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as checkmust from '../../runtime/src/index.js';
import { TestAttempt } from '../../runtime/src/runners/test-attempt.js';
import { runInScope } from '../../runtime/src/scope/scope.js';
import { transform } from '../src/index.js';
import { failuresOf, HOST_NAMES, HOSTS, load } from './hosts.js';

const NAMES =
  'check, must, equal, throws, rejects, eventually, each, collect, knownIssue, caught, unwrap';
const IMPORT = `import { ${NAMES} } from 'checkmust'; import fc from 'fast-check'; import { even, settles, start } from './mine';\n`;

const { definePredicate, format } = checkmust;
const mine = {
  __esModule: true,
  even: definePredicate(
    (n: number) => n % 2 === 0,
    () => 'It is odd.',
  ),
  settles: definePredicate(
    async (ok: boolean) => ok,
    () => 'It never settles.',
  ),
  start: (result) => (checkmust.equal(1, 2), result),
};
const modules = { './mine': mine, 'fast-check': { __esModule: true, default: fc } };

afterEach(() => vi.restoreAllMocks());

describe.each(HOST_NAMES)('%s', (host) => {
  /** The reports of an async function's body, in which `test` runs its body at once. */
  const run = async (body, options = {}) => {
    const source = `${IMPORT}export async function main() { ${body} }`;
    const code = HOSTS[host](source, { suspect: 'off', ...options });
    const globals = { vi, test: (_, fn) => fn() };
    return (await failuresOf(code, { modules, globals })).map((failure) => format(failure));
  };

  describe('a returned predicate', () => {
    test('fails with its place and its explanation', async () => {
      expect(await run(`test('x', () => even(3));`)).toEqual([
        'check failed (a.test.ts:2:48)\n\n  The result of a predicate was returned, and it is false.\n\n  even(3)\n\n  It is odd.',
      ]);
    });

    test.each([
      ['() => equal([1], [2])', '[0]'],
      ['async () => equal([await 1], [2])', '[0]'],
      ['function () { if (fc) return equal([1], [2]); return true; }', '[0]'],
      ['() => rejects(Promise.resolve(7))', 'It resolved to 7'],
      ['async () => { await 0; return await rejects(Promise.resolve(7)); }', 'It resolved to 7'],
      ['() => even(2) && even(3) && even(4)', 'even(3)'],
      ['() => !even(2)', 'even(2)'],
      ['() => { const same = equal([1], [2]); return same; }', '[0]'],
      ['() => Promise.resolve(1).then((n) => equal([n], [2]))', '[0]'],
      ['() => [2, 3].every((n) => even(n))', 'It is odd.'],
      ['() => settles(false)', 'It never settles.'],
    ])('fails the test %s', async (body, text) => {
      expect(await run(`await test('x', ${body});`)).toEqual([expect.stringContaining(text)]);
    });

    test('fails a body that is declared apart, unless something else calls it', async () => {
      const body = `const body = () => equal(1, 2); test('x', body);`;
      expect(await run(body)).toHaveLength(1);
      expect(await run(`${body} must(!body());`)).toEqual([]);
    });

    test.each([
      ['() => equal(1, 1)', true],
      ['() => rejects(Promise.reject(1))', true],
      ['() => even(3) || even(4)', true],
      ['() => !even(3)', true],
      ['() => { void equal(1, 2); return false; }', false],
      ['() => equal(1, 1) && false', false],
      ['() => start(false)', false],
      ['() => start(Promise.resolve(7))', 7],
    ])('leaves the result of %s alone', async (body, result) => {
      expect(await run(`must((await test('x', ${body})) === ${result});`)).toEqual([]);
    });

    test('fails each row by itself', async () => {
      const rows = (reports) => reports.map((report) => /row \d/.exec(report)[0]);
      expect(rows(await run('each([1, 2, 3], (n) => equal(n, 2));'))).toEqual(['row 0', 'row 2']);
      expect(rows(await run('await each([true, false], (ok) => settles(ok));'))).toEqual(['row 1']);
    });

    test('shows no secret', async () => {
      const [report] = await run(
        `const password = 'hunter2', given = 'hunter3'; test('x', () => equal(given, password));`,
      );
      expect(report).not.toContain('hunter');
    });
  });

  describe("a predicate's promise that is taken for true", () => {
    const PROMISES = 'const ps = [1, 2].map((n) => Promise.reject(n)), [p, q] = ps, n = 0;';

    test.each([
      'check(rejects(p) && rejects(q) && n === 0)',
      'check(rejects(p) || rejects(q))',
      'check(ps.every((p) => rejects(p)))',
      'check(ps.some((p) => { return rejects(p); }))',
      'check(ps.every((p) => !rejects(p)))',
      'check(ps.every(async (p) => await rejects(p)))',
      'check(ps.map((p) => rejects(p)).every(Boolean))',
      'check(ps.filter((p) => rejects(p)).length === 2)',
      'must(Boolean(rejects(Promise.all(ps))))',
      'const r = rejects(Promise.all(ps)); check(r && n === 0)',
      'const fails = (p) => rejects(p); check(ps.every((p) => fails(p)))',
      `void rejects(Promise.all(ps)); test('x', () => { check(settles(true) && n === 0); })`,
    ])('%s fails as a missing await', async (code) => {
      // Vitest fails the run on an unhandled rejection.
      expect(await run(`${PROMISES} ${code};`)).toEqual([expect.stringContaining('Add await.')]);
    });

    test.each([
      'check((await Promise.all(ps.map((p) => rejects(p)))).every(Boolean))',
      'check((await rejects(p)) && (await rejects(q)))',
      'const r = rejects(Promise.all(ps)); check(n === 0 && equal(n, 0)); check(await r)',
      'check(await (n === 0 && rejects(Promise.all(ps))))',
      'check(await eventually(() => rejects(Promise.all(ps))))',
      `void rejects(Promise.all(ps)); test('x', () => { check(start(p) && even(n)); })`,
    ])('%s passes', async (code) => {
      expect(await run(`${PROMISES} ${code};`)).toEqual([]);
    });
  });

  describe('a check in a helper that retries', () => {
    const COUNT =
      'let n = 0; const soon = { interval: 1, timeout: 30 }, late = { interval: 1, timeout: 60000 };';

    test.each([
      'await vi.waitFor(() => check(++n > 2), late)',
      'await vi.waitFor(async () => { await 0; [0].forEach(() => { check(++n > 2); }); }, late)',
      'function ready() { check(++n > 2); } await vi.waitFor(ready, late)',
      'const page = { ready() { check(++n > 2); } }; await vi.waitFor(page.ready, late)',
      'const inner = () => check(++n > 2); const outer = () => inner(); await vi.waitFor(() => outer(), late)',
      'await vi.waitFor(() => each([1, 2], (row) => must(++n > 3)), late)',
      `await vi.waitFor(() => knownIssue('starts late', () => check(++n < 3)), late)`,
      'await vi.waitFor(() => must(collect(() => { check(false); check(false); }).length === 2), late)',
      `knownIssue('x', () => fc.assert(fc.property(fc.nat(), (n) => { check(n < 0); })))`,
    ])('%s passes', async (code) => {
      expect(await run(`${COUNT} ${code};`)).toEqual([]);
    });

    test('is reported once when the helper gives up', async () => {
      const reports = await run(`${COUNT} await vi.waitFor(() => check(++n < 0), soon);`);
      expect(reports).toEqual([expect.stringContaining('check(++n < 0)')]);
    });

    test.each(['{}', '{ includeErrorInReport: true }'])('is shrunk, with %s', async (options) => {
      const property = 'fc.property(fc.nat(), (n) => { check(n < 10); })';
      const reports = await run(`fc.assert(${property}, { seed: 1, ...${options} });`);
      expect(reports).toEqual([expect.stringMatching(/\n +10 +false|\n +│ false\n +10/)]);
    });

    test('does not hide another error from knownIssue', async () => {
      const code = `await knownIssue('x', async () => {
        await vi.waitFor(() => check(++n > 1), late); throw new RangeError('other'); });`;
      await expect(run(`${COUNT} ${code}`)).rejects.toThrow('other');
    });

    test('stays soft in a function of the same name, until the option names it', async () => {
      const code = `const waitFor = (fn) => { try { fn(); } catch { fn(); } };
        let n = 0; waitFor(() => check(++n > 1));`;
      expect(await run(code)).toHaveLength(1);
      expect(await run(code, { retryFunctions: ['waitFor'] })).toEqual([]);
    });
  });

  describe.each(['text', 'strip'])("mode '%s'", (mode) => {
    const SECRET = `const value = ['hun', 'ter2'].join('');`;

    test.each([
      'caught(() => value)',
      'caught(() => { throw new Error(value); }, RangeError,)',
      'await caught(async () => value)',
      `[equal([value], ['x'])].forEach(check)`,
      `[await rejects(Promise.resolve(value))].forEach(check)`,
      'each([{ name: value }], () => [null].map(unwrap))',
    ])('%s fails, and shows no value', async (code) => {
      const reports = await run(`${SECRET} ${code};`, { mode });
      expect(reports).toHaveLength(1);
      expect(reports[0]).not.toContain('hunter2');
      expect((await run(`${SECRET} ${code};`))[0]).toContain('hunter2');
    });

    test('a row that throws is named without its value', () => {
      const source = `${IMPORT}${SECRET} each([value], () => { throw new Error('stop'); });`;
      const attempt = new TestAttempt({ name: 'x', caught: () => [] } as never);
      const code = HOSTS[host](source, { mode });
      expect(() => runInScope(attempt.scope, () => load(code, { modules }))).toThrow('stop');
      expect(attempt.end(true).map(({ message }) => message)).toEqual([
        `each stopped at row 0${mode === 'text' ? ' (a.test.ts:2)' : ''}`,
      ]);
    });
  });
});

test.each(['full', 'text', 'strip'])("in mode '%s', a second host adds nothing", (mode) => {
  const source = `${IMPORT}test('x', () => equal(1, 2)); test('y', () => even(1)); caught(f);
    vi.waitFor(() => each([1], () => check(rejects(p, errors.Typo) && n)));
    export const same = throws(f, errors.Typo);`;
  const options = { filename: 'a.js', mode, onWarning() {} };
  const { code } = transform(source, options);
  expect(transform(code, options)?.code ?? code).toBe(code);
});

test('without the transform, each still fails a row that returns a predicate', async () => {
  const { collect, each, equal, rejects } = checkmust;
  expect(collect(() => each([1, 2], (n) => equal(n, 2)))).toHaveLength(1);
  expect(await collect(() => each([1], (n) => rejects(Promise.resolve(n))))).toHaveLength(1);
  expect(await collect(() => each([1], async (n) => equal(n, 2)))).toHaveLength(1);
  expect(collect(() => each([1], (n) => mine.start(n > 1)))).toEqual([]);
});
