// Adds to a recording what only the command knows.
import { keyOfTest, type Recording, type RunEvent, type TestId } from '../protocol/run.js';
import type { TestCommand } from '../runners/find.js';
import { type Replay, type TestCoverage, type Trace, TRACE_VERSION } from '../trace/format.js';
import { isTestPath } from '../trace/paths.js';
import { hashOfFile } from '../trace/store.js';
import { changedLines } from './changes.js';

const ONLY_TESTS =
  'Only test files were traced. Code in node_modules, or in another process or thread, is not.';

export function finishTrace(
  recording: Recording,
  events: RunEvent[],
  target: TestId,
  { verdict, notes }: Replay,
  { root, command }: { root: string; command: TestCommand },
): Trace {
  const { failure } = recording;
  const changes = changedLines(root);
  const files = recording.files.map(({ path, text }) => {
    const changed = changes.get(path) ?? [];
    return {
      path,
      text,
      hash: hashOfFile(root, path),
      isTest: isTestPath(path) || path === failure.test.file,
      changedLines: changed === 'all' ? text.split('\n').map((_, index) => index + 1) : changed,
    };
  });
  return {
    version: TRACE_VERSION,
    savedAt: new Date().toISOString(),
    root,
    runner: command.runner.name,
    ...recording,
    replay: {
      verdict,
      notes: [
        ...notes,
        ...limitsMet(recording),
        ...overlap(events, target),
        ...(files.every(({ isTest }) => isTest) && failure.kind !== 'timeout' ? [ONLY_TESTS] : []),
      ],
    },
    files,
    coverage: coverageOf(events, target, recording),
  };
}

function limitsMet({ gaps, steps, calls }: Recording): string[] {
  const gap = gaps.find(({ before }) => calls[steps[before]?.call ?? -1]?.phase === 'test');
  if (!gap) return [];
  const count = gap.events.toLocaleString('en-US');
  return [`The test ran too long to keep all of it: ${count} events in the middle are left out.`];
}

/** Events are told apart by when they happen, which concurrent tests defeat. */
function overlap(events: RunEvent[], target: TestId): string[] {
  const title = ({ titles }: TestId): string => `${titles.join(' > ')} > `;
  const isRival = (test: TestId): boolean =>
    test.ordinal > 0 &&
    test.file === target.file &&
    !title(test).startsWith(title(target)) &&
    !title(target).startsWith(title(test));
  const running = new Map<string, TestId>();
  for (const { is, test } of target.ordinal > 0 ? events : []) {
    if (is === 'start') running.set(keyOfTest(test), test);
    if (is === 'end') running.delete(keyOfTest(test));
    if (running.has(keyOfTest(target)) && [...running.values()].some(isRival))
      return ['Other tests ran at the same time, so some of their calls are in this trace.'];
  }
  return [];
}

function coverageOf(events: RunEvent[], target: TestId, { files }: Recording): TestCoverage[] {
  const failed = new Set(
    events.flatMap(({ is, test }) => (is === 'failure' ? keyOfTest(test) : [])),
  );
  const byTest = new Map<string, TestCoverage>();
  for (const event of events) {
    const key = keyOfTest(event.test);
    // Of a test that was retried, the first attempt counts.
    if (!('hits' in event) || Object.keys(event.hits).length === 0 || byTest.has(key)) continue;
    const { hits } = event;
    const isTarget = key === keyOfTest(target);
    byTest.set(key, {
      outcome: isTarget
        ? 'target'
        : event.is === 'abandon' || event.failed || failed.has(key)
          ? 'failed'
          : 'passed',
      functions: files.flatMap(
        ({ key, firstFunction }) =>
          hits[key]?.functions.map((index) => index + firstFunction) ?? [],
      ),
      sites: files.flatMap(
        ({ key, firstSite }) => hits[key]?.sites.map((index) => index + firstSite) ?? [],
      ),
    });
  }
  return [...byTest.values()];
}
