// What every runner has to do with the cases in e2e/projects/conformance.
import { equal, must } from 'checkmust';
import { beforeAll, test } from 'vitest';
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
    must(code === 0, output);
  });

  test('a failed check fails its test, with the whole report, not repeated', () => {
    must(tests.totals.status === 'failed');
    const report = [
      'check 1.1.0 failed: totals › with discount (cases/soft.test.js:8:5)',
      '',
      '  check(price * 3 === total)',
      '        │     │   │   │',
      '        40    120 │   110',
      '                  false',
    ].join('\n');
    must(tests.totals.text.includes(report));
    must(occurrences(output, 'check 1.1.0 failed: totals') === copies());
    must(!tests.totals.text.includes('node_modules/checkmust'));
    must(tests['passes after the others'].status === 'passed');
  });

  test('two failed checks and a throw are all shown, in order, also in JUnit', () => {
    const all = inOrder('check 2.0.0 failed', 'check 2.0.1 failed', 'RangeError: third');
    must(all.test(tests['two checks, then a throw'].text));
    must(all.test(output));
    must(occurrences(output, 'check 2.0.1 failed') === copies());
    must(all.test(junit));
  });

  test('a must stops the test, after the checks before it', () => {
    const { text } = tests['a must stops the test'];
    must(inOrder('check 3.0.0 failed', 'must 3.0.1 failed').test(text));
    must(!text.includes('3.0.2'));
  });

  test('a skip does not hide a failed check', () => {
    must(tests['a check, then a skip'].status === 'failed');
    must(tests['a check, then a skip'].text.includes('before the skip'));
  });

  test('of a million failures, ten are shown and the rest counted, in flat memory', () => {
    const { text } = tests['a million failures'];
    must(occurrences(text, 'check 5.0.0 failed') === 10);
    must(text.includes('… and 999,990 more failed checks in this test.'));
    must(!text.includes('memory grew'));
  });

  test.skipIf(lacks.has('caller'))('a failure in a helper names the line of the test', () => {
    must(tests['a helper fails'].text.includes('called from cases/soft.test.js:37:'));
  });

  test('a plain throw has none of our frames', () => {
    const { text } = tests['throws without a check'];
    must(/soft\.test\.js[:?]/.test(text));
    must(!/node_modules\/checkmust|AsyncLocalStorage/.test(text));
  });

  test('a condition that throws shows its values only if the test fails with that error', () => {
    must(
      inOrder('TypeError: (Cannot read properties of )?undefined', 'check 7.0.0 threw', "'b'").test(
        tests['a condition throws'].text,
      ),
    );
    must(tests['a condition throws, and the test expects it'].status === 'passed');
    const other = tests['a condition throws, and the test fails for another reason'];
    must(other.text.includes('unrelated'));
    must(!other.text.includes('threw'));
  });

  test('a check in code that no test started fails the one running test', () => {
    must(tests['calls a shared server'].text.includes('failed: calls a shared server'));
  });

  test('a BigInt, a function and a cycle reach the reporter', () => {
    must(tests['values that cannot be cloned'].text.includes('big: 1n'));
    must(occurrences(output, 'self: [Circular') === copies());
  });

  test('a line of a report is not taken for a stack frame', () => {
    must(tests['a report that looks like a stack'].text.includes('at ghost'));
    must(!output.includes("import { check, must } from 'checkmust'"));
  });

  test.skipIf(lacks.has('concurrent'))('of two concurrent tests, only the guilty one fails', () => {
    must(tests.guilty.text.includes('mine'));
    must(equal([tests.guilty.status, tests.innocent.status], ['failed', 'passed']));
  });

  test('a check that fails after its test fails the run, and not the next test', async () => {
    const late = await runner.report(app, 'cases/late.test.js');
    must(byTitle(late.tests)['runs while the timer fires'].status === 'passed');
    must(
      inOrder('failed: leaves a timer behind', 'too late', 'ran after its test had ended').test(
        late.output,
      ),
    );
    must(late.code === 1);
  });

  test.skipIf(lacks.has('retry'))('a test that passes on retry passes', () => {
    must(tests['passes on its second try'].status === 'passed');
    must(tests['fails on every try'].status === 'failed');
  });

  test.skipIf(lacks.has('expected'))('a failed check satisfies a test that should fail', () => {
    must(tests['is expected to fail, and does'].status === 'passed');
    must(tests['is expected to fail, but passes'].status === 'failed');
  });

  test('a check in beforeEach or afterEach fails that test alone', () => {
    must(inOrder('in beforeEach', 'in the body').test(tests['after a failed beforeEach'].text));
    must(tests['before a failed afterEach'].text.includes('in afterEach'));
    must(tests['after a passing beforeEach'].status === 'passed');
    must(tests['before a passing afterEach'].status === 'passed');
  });

  test('a check in beforeAll throws, and no earlier test is blamed', () => {
    must(inOrder('check 0.0.0 failed \\(cases/suite-hooks', 'in beforeAll').test(output));
    must(tests['runs first'].status === 'passed');
    must(tests['needs the hook']?.status !== 'passed');
  });

  test('assume skips the test and says why, unless a check has failed', () => {
    must(tests['is skipped'].status === 'skipped');
    must(output.includes('assume(cores > 4)'));
    must(tests['fails before it assumes'].status === 'failed');
    must(tests['fails before it assumes'].text.includes('before the assumption'));
  });

  test.skipIf(lacks.has('clean-up'))('clean-ups run last, and their notes are shown', () => {
    const after = tests['finds the patch undone after the hooks, and the folder kept'];
    must(after.status === 'passed', after.text);
    const [, folder] = /made (\/\S+)/.exec(output);
    must(occurrences(output, folder) > 1);
  });
}
