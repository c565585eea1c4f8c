// What every runner has to do with the cases in e2e/projects/conformance.
import { beforeAll, expect, test } from 'vitest';
import { type Project, project, type Toolchain } from './project.js';
import { byTitle, occurrences, type Result } from './results.js';

interface Report {
  code: number;
  output: string;
  tests: Result[];
  junit: string;
}

export interface Runner {
  project: string;
  add?: string[];
  /** Runs some files with the reporters for people, for JSON and for JUnit. */
  report(app: Project, files: string): Promise<Report>;
  /** What the runner has no words or no means for. */
  lacks?: ('concurrent' | 'retry' | 'expected' | 'clean-up' | 'caller')[];
}

const CASES = 'soft concurrent retry expected hooks suite-hooks assume clean-up'.split(' ');

const inOrder = (...parts: string[]) => new RegExp(parts.join('[^]*'));

export function conformance(runner: Runner, toolchain: Toolchain) {
  const lacks = new Set<string>(runner.lacks);
  let app: Project, tests: Record<string, Result>, output: string, junit: string;
  // Some reporters print every error twice.
  const copies = () => occurrences(output, 'AN ORDINARY ERROR');

  beforeAll(async () => {
    const add = ['conformance', ...(runner.add ?? [])];
    app = await project(runner.project, { ...toolchain, add });
    const files = CASES.filter((name) => !lacks.has(name)).map((name) => `cases/${name}.test.js`);
    const report = await runner.report(app, files.join(' '));
    ({ output, junit } = report);
    tests = byTitle(report.tests);
  });

  test('passing checks exit with 0', async () => {
    const { code, output } = await runner.report(app, 'cases/passing.test.js');
    expect(code, output).toBe(0);
  });

  test('a failed check fails its test, with the whole report, not repeated', () => {
    expect(tests.totals.status).toBe('failed');
    expect(tests.totals.text).toContain(
      [
        'check 1.1.0 failed: totals › with discount (cases/soft.test.js:8:5)',
        '',
        '  check(price * 3 === total)',
        '        │     │   │   │',
        '        40    120 │   110',
        '                  false',
      ].join('\n'),
    );
    expect(occurrences(output, 'check 1.1.0 failed: totals')).toBe(copies());
    expect(tests.totals.text).not.toContain('node_modules/checkmust');
    expect(tests['passes after the others'].status).toBe('passed');
  });

  test('two failed checks and a throw are all shown, in order, also in JUnit', () => {
    const all = inOrder('check 2.0.0 failed', 'check 2.0.1 failed', 'RangeError: third');
    expect(tests['two checks, then a throw'].text).toMatch(all);
    expect(output).toMatch(all);
    expect(occurrences(output, 'check 2.0.1 failed')).toBe(copies());
    expect(junit).toMatch(all);
  });

  test('a must stops the test, after the checks before it', () => {
    const { text } = tests['a must stops the test'];
    expect(text).toMatch(inOrder('check 3.0.0 failed', 'must 3.0.1 failed'));
    expect(text).not.toContain('3.0.2');
  });

  test('a skip does not hide a failed check', () => {
    expect(tests['a check, then a skip'].status).toBe('failed');
    expect(tests['a check, then a skip'].text).toContain('before the skip');
  });

  test('of a million failures, ten are shown and the rest counted, in flat memory', () => {
    const { text } = tests['a million failures'];
    expect(occurrences(text, 'check 5.0.0 failed')).toBe(10);
    expect(text).toContain('… and 999,990 more failed checks in this test.');
    expect(text).not.toContain('memory grew');
  });

  test.skipIf(lacks.has('caller'))('a failure in a helper names the line of the test', () => {
    expect(tests['a helper fails'].text).toContain('called from cases/soft.test.js:37:');
  });

  test('a condition that throws shows its values only if the test fails with that error', () => {
    expect(tests['a condition throws'].text).toMatch(
      inOrder('TypeError: Cannot read properties of undefined', 'check 7.0.0 threw', "'b'"),
    );
    expect(tests['a condition throws, and the test expects it'].status).toBe('passed');
    const other = tests['a condition throws, and the test fails for another reason'];
    expect(other.text).toContain('unrelated');
    expect(other.text).not.toContain('threw');
  });

  test('a check in code that no test started fails the one running test', () => {
    expect(tests['calls a shared server'].text).toContain('failed: calls a shared server');
  });

  test('a BigInt, a function and a cycle reach the reporter', () => {
    expect(tests['values that cannot be cloned'].text).toContain('big: 1n');
    expect(occurrences(output, 'self: [Circular')).toBe(copies());
  });

  test('a line of a report is not taken for a stack frame', () => {
    expect(tests['a report that looks like a stack'].text).toContain('at ghost');
    expect(output).not.toContain("import { check, must } from 'checkmust'");
  });

  test.skipIf(lacks.has('concurrent'))('of two concurrent tests, only the guilty one fails', () => {
    expect(tests.guilty.text).toContain('mine');
    expect([tests.guilty.status, tests.innocent.status]).toEqual(['failed', 'passed']);
  });

  test('a check that fails after its test fails the run, and not the next test', async () => {
    const late = await runner.report(app, 'cases/late.test.js');
    expect(byTitle(late.tests)['runs while the timer fires'].status).toBe('passed');
    expect(late.output).toMatch(
      inOrder('failed: leaves a timer behind', 'too late', 'ran after its test had ended'),
    );
    expect(late.code).toBe(1);
  });

  test.skipIf(lacks.has('retry'))('a test that passes on retry passes', () => {
    expect(tests['passes on its second try'].status).toBe('passed');
    expect(tests['fails on every try'].status).toBe('failed');
  });

  test.skipIf(lacks.has('expected'))('a failed check satisfies a test that should fail', () => {
    expect(tests['is expected to fail, and does'].status).toBe('passed');
    expect(tests['is expected to fail, but passes'].status).toBe('failed');
  });

  test('a check in beforeEach or afterEach fails that test alone', () => {
    expect(tests['after a failed beforeEach'].text).toMatch(
      inOrder('in beforeEach', 'in the body'),
    );
    expect(tests['before a failed afterEach'].text).toContain('in afterEach');
    expect(tests['after a passing beforeEach'].status).toBe('passed');
    expect(tests['before a passing afterEach'].status).toBe('passed');
  });

  test('a check in beforeAll throws, and no earlier test is blamed', () => {
    expect(output).toMatch(inOrder('check 0.0.0 failed \\(cases/suite-hooks', 'in beforeAll'));
    expect(tests['runs first'].status).toBe('passed');
    expect(tests['needs the hook']?.status).not.toBe('passed');
  });

  test('assume skips the test and says why, unless a check has failed', () => {
    expect(tests['is skipped'].status).toBe('skipped');
    expect(output).toContain('assume(cores > 4)');
    expect(tests['fails before it assumes'].status).toBe('failed');
    expect(tests['fails before it assumes'].text).toContain('before the assumption');
  });

  test.skipIf(lacks.has('clean-up'))('clean-ups run last, and their notes are shown', () => {
    const after = tests['finds the patch undone after the hooks, and the folder kept'];
    expect(after).toMatchObject({ status: 'passed' });
    const [, folder] = /made (\/\S+)/.exec(output);
    expect(occurrences(output, folder)).toBeGreaterThan(1);
  });
}
