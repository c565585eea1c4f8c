// One run of the tests, in a process group of its own, which is gone when the run is over.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  keyOfTest,
  type Plan,
  type Recording,
  RUN_VARIABLE,
  type RunEvent,
  RunFolder,
  type TestId,
  timeLimitOf,
} from '../protocol/run.js';
import type { TestCommand } from '../runners/find.js';
import type { Job } from '../runners/runner.js';
import { CommandError } from '../trace/question.js';
import type { Progress } from './progress.js';

export interface RunResult {
  events: RunEvent[];
  /** The test or file at which the run was ended, for meeting the limit on time. */
  stopped: TestId | undefined;
  exitCode: number | null;
  /** What the runner printed, on both streams. */
  output: string;
  recording: Recording | undefined;
}

const POLL = 100;
/** The time that a traced process has to save its trace, once it has met the limit. */
const TIME_TO_SAVE = 30_000;
const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };

export async function run(
  command: TestCommand,
  job: Omit<Job, 'args' | 'cwd'>,
  progress: Progress,
): Promise<RunResult> {
  const { runner, args, cwd, nodeFlags, wrapper } = command;
  const argv = [
    ...wrapper,
    process.execPath,
    ...nodeFlags,
    ...runner.nodeArguments({ ...job, args, cwd }),
  ];
  const folder = new RunFolder(mkdtempSync(join(tmpdir(), 'checkmust-why-')));
  let child: ChildProcess | undefined;
  const cleanUp = (): void => {
    if (child?.pid) killGroup(child.pid);
    rmSync(folder.path, { recursive: true, force: true, maxRetries: 5 });
  };
  const interrupt = (signal: keyof typeof SIGNALS): void => {
    cleanUp();
    progress.end();
    process.exit(128 + SIGNALS[signal]);
  };
  for (const signal of Object.keys(SIGNALS)) process.on(signal, interrupt);
  try {
    folder.writePlan(job.plan);
    // A file, since a pipe stays open for as long as any process that a test has left behind.
    const outputFile = join(folder.path, 'output');
    const output = openSync(outputFile, 'a');
    child = spawn(argv[0] as string, argv.slice(1), {
      cwd,
      env: environment(command, job.plan, folder),
      stdio: ['ignore', output, output],
      detached: process.platform !== 'win32',
    });
    closeSync(output);
    const outcome = await watch(child, folder, job.plan, progress);
    return {
      ...outcome,
      output: readFileSync(outputFile, 'utf8'),
      recording: folder.readRecording(),
    };
  } finally {
    cleanUp();
    for (const signal of Object.keys(SIGNALS)) process.off(signal, interrupt);
  }
}

function environment({ env, cwd }: TestCommand, plan: Plan, folder: RunFolder): NodeJS.ProcessEnv {
  const programs = [];
  for (let from = cwd; from !== dirname(from); from = dirname(from))
    programs.push(join(from, 'node_modules', '.bin'));
  const given = { ...process.env, ...env };
  return {
    ...given,
    PATH: [...programs, given['PATH']].join(delimiter),
    [RUN_VARIABLE]: folder.path,
    CHECKMUST_UPDATE: '0',
    UPDATE_SNAPSHOT: undefined,
    // Ours has to come first, and does all that this one would.
    NODE_OPTIONS: given['NODE_OPTIONS']?.replace(
      /(--import|--require|-r)[ =]checkmust\/register\b/g,
      '',
    ),
    NODE_V8_COVERAGE: undefined,
    NODE_TEST_CONTEXT: undefined,
    NODE_COMPILE_CACHE: undefined,
    // Compilers would keep our text. That of Babel would even give it to a later, plain run.
    BABEL_DISABLE_CACHE: '1',
    TSX_DISABLE_CACHE: '1',
    ...(plan.trace && { CHECKMUST_CACHE: '0', TS_NODE_LOG_ERROR: 'true' }),
  };
}

async function watch(
  child: ChildProcess,
  folder: RunFolder,
  plan: Plan,
  progress: Progress,
): Promise<Pick<RunResult, 'events' | 'stopped' | 'exitCode'>> {
  let hasExited = false;
  const exit = new Promise<void>((resolve, reject) => {
    child.on('exit', () => resolve());
    child.on('error', ({ message }) =>
      reject(new CommandError(`The tests could not be started: ${message}.`)),
    );
  }).then(() => (hasExited = true));
  const events: RunEvent[] = [];
  const open = new Map<string, { test: TestId; since: number }>();
  let stopped: TestId | undefined;
  let tests = 0;
  for (let isLast = false; !isLast && !stopped;) {
    await Promise.race([exit, sleep(POLL, undefined, { ref: false })]);
    isLast = hasExited;
    for (const event of folder.newEvents()) {
      events.push(event);
      const { is, test } = event;
      if (is === 'stop') stopped = test;
      if (is === 'end' && open.delete(keyOfTest(test)) && test.ordinal > 0) tests++;
      if (is === 'start') open.set(keyOfTest(test), { test, since: 0 });
      // A file, or a test with subtests, is alive as long as its tests begin and end.
      for (const entry of open.values())
        if ([test.file, ''].includes(entry.test.file)) entry.since = Date.now();
    }
    progress.count(tests);
    const grace = plan.trace ? TIME_TO_SAVE : 0;
    const isLate = ({ test, since }: { test: TestId; since: number }): boolean =>
      Date.now() - since > timeLimitOf(test, plan) + grace;
    if (!isLast) stopped ??= [...open.values()].findLast(isLate)?.test;
  }
  return { events, stopped, exitCode: child.exitCode };
}

function killGroup(pid: number): void {
  if (process.platform === 'win32')
    return void spawnSync('taskkill', ['/pid', String(pid), '/T', '/F']);
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // All its processes have ended.
  }
}
