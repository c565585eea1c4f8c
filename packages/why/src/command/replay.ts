// Runs the tests, then the chosen failure's file with probes, and judges whether the two agree.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { cacheFolder } from '../../../transform/src/base/disk-cache.js';
import { keyOfTest, type Plan } from '../protocol/run.js';
import type { TestCommand } from '../runners/find.js';
import type { Failure, Replay, Trace } from '../trace/format.js';
import { CommandError } from '../trace/question.js';
import { openStore } from '../trace/store.js';
import { type FailedTest, failuresOf, isBuildError } from './failures.js';
import { finishTrace } from './finish.js';
import type { Progress } from './progress.js';
import { run, type RunResult } from './run.js';
import type { Which } from './which.js';

export interface Request {
  root: string;
  command: TestCommand;
  which: Which;
  timeLimit: number;
  progress: Progress;
}

export type Outcome =
  | { is: 'traced'; trace: Trace }
  /** `unwritten` counts the tests that lack a snapshot, which a plain run would write. */
  | { is: 'passed'; tests: number; unwritten: number }
  /** Tests have failed, but none that `which` names. */
  | { is: 'unmatched'; failures: Failure[] }
  | { is: 'untraced'; failure: Failure; reason: string };

/** Plain runs that look for a change of outcome, and traced ones that try to catch a flaky failure. */
const TRIES = 3;
const OUTPUT_LINES = 40;

interface Run extends RunResult {
  failures: FailedTest[];
}

export async function replay(
  request: Request,
  upgrade = canImportUpgrade(request.root),
): Promise<Outcome> {
  const { command, which, progress } = request;
  progress.begin(`Running ${command.text}`);
  const first = await runTests(request, {
    only: which.only,
    upgrade,
  });
  const { failures, events } = first;
  if (failures.length === 0) return withoutFailure(first, request);
  const chosen = await which.choose(failures);
  if (!chosen) return { is: 'unmatched', failures: failures.map(({ failure }) => failure) };
  const { id, failure } = chosen;
  if (isBuildError(chosen))
    return {
      is: 'untraced',
      failure,
      reason: 'The file cannot be built, so there is nothing to trace. Mend this first.',
    };

  const others = failures.filter((other) => other !== chosen).map((other) => other.failure);
  const trace = { target: id, failures: [failure, ...others], endless: first.stopped };
  // Probes slow a test down. But a test that times out would wait for all the longer.
  const waits = failures.some(
    (other) => other.id.file === id.file && other.failure.kind === 'timeout',
  );
  const runTraced = (only: string | undefined): Promise<Run> => {
    progress.begin(`Tracing ${id.titles.at(-1) ?? failure.test.file}`);
    return runTests(
      request,
      { only, upgrade: false, trace },
      waits ? undefined : 2 * request.timeLimit,
    );
  };
  const files = new Set(events.flatMap(({ test }) => test.file || []));
  const second = await runTraced(id.file);
  // An upgraded report may call an object's own `toString`, which a bug can keep from returning.
  if (upgrade && failure.kind === 'stopped' && first.stopped && !second.stopped)
    return replay(request, false);
  const [traced, verdict] = await judge(second, chosen, {
    runTraced,
    runPlain: (only) => runTests(request, { only, upgrade: false }),
    ranAlone: files.size <= 1,
    progress,
  });
  if (!traced.recording) return { is: 'untraced', failure, reason: whyUntraced(traced) };
  if (first.stopped && failure.kind !== 'stopped')
    verdict.notes.push(
      'The first run was stopped at a test that did not end, so more tests may fail.',
    );

  return {
    is: 'traced',
    trace: finishTrace(traced.recording, traced.events, id, verdict, request),
  };
}

async function runTests(
  { root, command, timeLimit, progress }: Request,
  part: Pick<Plan, 'only' | 'upgrade' | 'trace'>,
  testTimeout?: number,
): Promise<Run> {
  const store = openStore(root);
  const cache = cacheFolder(root) && join(store, 'files');
  const plan = { root, timeLimit, cache, ...part };
  const result = await run(command, { plan, testTimeout, store }, progress);
  return { ...result, failures: failuresOf(result, plan) };
}

/** Not where npx has fetched the package, and the project itself lacks it. */
function canImportUpgrade(root: string): boolean {
  try {
    return !!createRequire(join(root, 'package.json')).resolve('checkmust/upgrade');
  } catch {
    return false;
  }
}

function withoutFailure({ events, exitCode, output }: Run, { command, which }: Request): Outcome {
  const tests = new Set(
    events.flatMap(({ is, test }) => (is === 'end' && test.ordinal > 0 ? keyOfTest(test) : [])),
  ).size;
  const leftOut = events.filter(({ is }) => is === 'failure');
  const isExplained = exitCode === 0 || leftOut.length > 0;
  const unwritten = leftOut.filter(({ test }) => test.ordinal > 0).length;
  if (isExplained && tests > 0) return { is: 'passed', tests, unwritten };
  const what = isExplained
    ? `ran no test${which.only ? ` in ${which.only}` : ''}`
    : `ended with ${exitCode === null ? 'a signal' : `the code ${exitCode}`}, though no test had failed`;
  throw new CommandError(`${command.text} ${what}.${quote(output)}`);
}

function quote(output: string): string {
  const lines = stripVTControlCharacters(output).trim().split('\n');
  const kept = lines.length > OUTPUT_LINES ? ['…', ...lines.slice(-OUTPUT_LINES)] : lines;
  return output.trim() ? ` It printed:\n\n${kept.join('\n')}` : '';
}

function whyUntraced({ stopped, output, failures }: Run): string {
  if (stopped)
    return 'There is no trace: the traced run was stuck, and had to be ended before it had saved one.';
  const detail = quote(output) || quote(failures[0]?.failure.report ?? '');
  return `There is no trace: the traced run ended before this test did.${detail}`;
}

interface Runs {
  runTraced(only: string | undefined): Promise<Run>;
  runPlain(only: string | undefined): Promise<Run>;
  /** Whether the first run had no other file. */
  ranAlone: boolean;
  progress: Progress;
}

/** Gives the traced run to show, which is one that failed as the first did if any can be had. */
async function judge(traced: Run, chosen: FailedTest, runs: Runs): Promise<[Run, Replay]> {
  const { file } = chosen.id;
  const isSame = (run: Run): boolean => failsAlike(chosen, failureIn(run, chosen));
  if (isSame(traced)) return [traced, { verdict: 'same', notes: [] }];

  const outcomes = new Set<boolean>();
  for (let tries = 0; tries < TRIES && outcomes.size < 2; tries++) {
    runs.progress.begin('The traced run ended differently. Running the file again without probes');
    outcomes.add(isSame(await runs.runPlain(file)));
  }
  const shown = (run: Run): string => {
    const other = failureIn(run, chosen)?.message.split('\n')[0];
    return `This trace is of a run in which it ${other === undefined ? 'passed' : `failed differently: ${other}`}.`;
  };
  if (!outcomes.has(false)) {
    const note =
      'This test fails the same way in every plain run, but not when it is traced. It may depend on timing, or read its own source.';
    return [traced, { verdict: 'changed-by-tracing', notes: [note, shown(traced)] }];
  }
  if (!outcomes.has(true) && !runs.ranAlone) {
    const whole = await runs.runTraced(undefined);
    const note =
      'This test depends on others: it fails this way only when other files run too. The trace is of such a run.';
    if (isSame(whole)) return [whole, { verdict: 'depends-on-others', notes: [note] }];
  }
  const note = 'This test is flaky: its outcome also changes between plain runs.';
  for (let tries = 0; tries < TRIES; tries++) {
    const again = await runs.runTraced(file);
    if (isSame(again))
      return [
        again,
        { verdict: 'flaky', notes: [`${note} This trace is of a run in which it failed.`] },
      ];
  }
  return [traced, { verdict: 'flaky', notes: [note, shown(traced)] }];
}

function failureIn({ failures }: Run, { id }: FailedTest): Failure | undefined {
  return failures.find((other) => keyOfTest(other.id) === keyOfTest(id))?.failure;
}

/** Not by the message, which may hold a time, a random value, or source with its probes. */
function failsAlike({ failure }: FailedTest, other: Failure | undefined): boolean {
  if (other?.kind !== failure.kind) return false;
  const [here, there] = [failure.stack[0], other.stack[0]];
  const overflows = [failure, other].every(({ message }) => message.includes('call stack size'));
  return overflows || !here || !there || (here.file === there.file && here.line === there.line);
}
