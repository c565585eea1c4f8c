// Turns the events of a run into its failures.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters as plain } from 'node:util';
import { isProjectSource } from '../../../transform/src/hosts/files.js';
import { type ErrorText, keyOfTest, type Plan, type TestId, timeLimitOf } from '../protocol/run.js';
import type { Failure, Place } from '../trace/format.js';
import { isTestPath, pathFrom } from '../trace/paths.js';
import { headOf } from '../protocol/error-text.js';
import type { RunResult } from './run.js';

export interface FailedTest {
  id: TestId;
  failure: Failure;
}

/** A plain run of Jest would write such a snapshot and pass, but ours writes none. */
function lacksSnapshot({ message }: ErrorText): boolean {
  return /new snapshot was not written/i.test(plain(message));
}

/** In the order of their files' paths, which unlike that of a parallel run is always the same. */
export function failuresOf(result: RunResult, plan: Plan): FailedTest[] {
  const { events, stopped } = result;
  const found = new Map<string, FailedTest>();
  const started = events.flatMap(({ is, test }) => (is === 'start' ? test : []));
  for (const event of events) {
    if (event.is !== 'failure') continue;
    const errors = event.errors.filter((error) => !lacksSnapshot(error));
    const id = asStarted(event.test, started);
    if (errors.length > 0 && !found.has(keyOfTest(id)))
      found.set(keyOfTest(id), { id, failure: failureOf(id, errors, plan.root) });
  }
  const failures = [...found.values()].sort(
    (a, b) => Number(a.id.file > b.id.file) - Number(a.id.file < b.id.file),
  );
  if (stopped) {
    const id = { ...stopped, file: stopped.file || (plan.only ?? plan.root) };
    const what = id.ordinal > 0 ? 'The test' : 'Code outside any test';
    const message = `${what} was stopped after ${timeLimitOf(id, plan) / 1000} s. If it only needs more time, raise --timeout.`;
    return [...failures, cutShort(id, message, plan)];
  }
  const ended = new Set(events.flatMap(({ is, test }) => (is === 'end' ? keyOfTest(test) : [])));
  for (const id of started) {
    const isOpen = id.ordinal > 0 && !ended.has(keyOfTest(id)) && !found.has(keyOfTest(id));
    // node:test also reports the file, and says less.
    if (isOpen)
      failures.unshift(cutShort(id, 'The process ended while this test was running.', plan));
  }
  return failures.length > 0 || result.exitCode === 0
    ? failures
    : failureInOutput(result.output, plan.root);
}

function cutShort(id: TestId, message: string, { root }: Plan): FailedTest {
  return { id, failure: { ...failureOf(id, [{ message, stack: '' }], root), kind: 'stopped' } };
}

/** node:test names the file in which `test` was called, which may be a helper. */
function asStarted(test: TestId, started: TestId[]): TestId {
  if (test.ordinal === 0 || started.some(({ file }) => file === test.file)) return test;
  const title = test.titles.join(' > ');
  return started.find(({ titles }) => titles.join(' > ') === title) ?? test;
}

/** Mocha only prints an error that is thrown while a file loads. */
function failureInOutput(output: string, root: string): FailedTest[] {
  const stack = /Exception during run: ([^]*)/.exec(plain(output))?.[1];
  const place = stack && placesIn(stack, root).findLast(({ file }) => isTestPath(file));
  if (!place) return [];
  const id = { file: resolve(root, place.file), titles: [], ordinal: 0 };
  return [{ id, failure: failureOf(id, [{ message: headOf(stack), stack }], root) }];
}

const TIMEOUT =
  /(Test|Hook) timed out in \d+|Exceeded timeout of \d+|Timeout of \d+ms exceeded|test timed out after|resolution is still pending/;
const ASSERTION =
  /^\w*(Assertion|Check)Error\b|^(Error: )?(expect[(.]|assert\b|expected\b|Snapshot )|\b(check|must) failed\b/;
/** Where the text begins that an upgrade adds: the assertion's source, or else a cause. */
const ADDITION = /\n {2}(?=(await |return )?(expect|assert|t\.assert|check|must)[(.]|where )/;

function failureOf(id: TestId, errors: ErrorText[], root: string): Failure {
  const { message: whole, stack, actual, expected } = errors[0] as ErrorText;
  const message = (plain(whole).split(ADDITION)[0] as string).trim();
  const report = errors.map(reportOf);
  const isAssertion = ASSERTION.test(message) || expected !== undefined;
  return {
    test: { file: pathFrom(root, id.file), titles: id.titles },
    kind: TIMEOUT.test(message) ? 'timeout' : isAssertion ? 'assertion' : 'exception',
    message,
    // A test that was retried has the same error several times.
    report: plain([...new Set(report)].join('\n\n')),
    ...(actual === undefined ? {} : { actual }),
    ...(expected === undefined ? {} : { expected }),
    stack: stackOf(plain(stack), message, root),
  };
}

function reportOf({ message, diff = '', actual, expected }: ErrorText): string {
  // Node's messages have a diff of their own.
  const isNeedless =
    plain(message).includes('+ actual - expected') || (actual === 'false' && expected === 'true');
  return `${message.trimEnd()}\n\n${isNeedless ? '' : diff.replace(/^\n+/, '')}`.trim();
}

/** The error of a soft check may have no frames, but its heading names the place. */
function stackOf(stack: string, message: string, root: string): Place[] {
  const places = placesIn(stack, root);
  const heading = /^.* failed\b.* \((.+:\d+:\d+)\)$/m.exec(message)?.[1];
  return places.length === 0 && heading ? placesIn(`  at ${heading}`, root) : places;
}

const FRAME = /^\s+at (?:.*? \()?(?:async )?(.+?)(?:\?[^:]*)?:(\d+):\d+\)?(?: \{)?$/gm;

/** Without columns, which probes and upgraded assertions have moved. */
function placesIn(stack: string, root: string): Place[] {
  return [...stack.matchAll(FRAME)].flatMap(([, where = '', line]) => {
    const path = where.startsWith('file:///') ? fileURLToPath(where) : resolve(root, where);
    return isProjectSource(path) && existsSync(path)
      ? { file: pathFrom(root, path), line: Number(line) }
      : [];
  });
}

const BUILD_ERROR =
  /SyntaxError|Transform failed|Parse(Error| failure)|Syntax Error|error:? TS\d+|\bTS\d{4,5}:|Failed to (load|resolve|parse)|Cannot find (module|package)|encountered an unexpected token/;

/** Whether a file could not be compiled or linked, so that none of its code has run. */
export function isBuildError({ id, failure }: FailedTest): boolean {
  return (
    id.titles.length === 0 && BUILD_ERROR.test(failure.message) && !/\bJSON\b/.test(failure.message)
  );
}
