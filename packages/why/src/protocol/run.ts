// What the command and the test processes that it starts tell each other. Each run has a private
// folder, named by the variable CHECKMUST_WHY, with a plan that goes in and events that come out.
import fs from 'node:fs';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import type { Failure, Trace } from '../trace/format.js';
import type { FileTable } from './probes.js';

// Taken now, since a test may replace them.
const { closeSync, openSync, readFileSync, renameSync, writeFileSync, writeSync } = fs;
const { parse, stringify } = JSON;

export const RUN_VARIABLE = 'CHECKMUST_WHY';
/** The name of a file that Mocha may be given in place of the plan's `only`, and which imports that. */
export const MOCHA_ENTRY = 'mocha-entry.mjs';

/** A test, or with `ordinal` 0 a suite or a file that failed outside its tests. */
export interface TestId {
  /** Absolute. */
  file: string;
  titles: string[];
  /** Counts from 1 among the file's tests with these titles. */
  ordinal: number;
}

export interface Plan {
  root: string;
  /** Whether `checkmust/upgrade` can be imported from the project, and this run is to use it. */
  upgrade: boolean;
  /** Where rewritten files are kept between runs, unless the user has turned caches off. */
  cache: string | undefined;
  /** The milliseconds after which a test is stopped. */
  timeLimit: number;
  /** Absent for a run without probes. */
  trace?: {
    target: TestId;
    /** The target's comes first. They are here to be masked. */
    failures: Failure[];
    /** The test at which the run without probes had to be stopped. */
    endless: TestId | undefined;
  };
  /** The one test file to run, where not all are. */
  only: string | undefined;
}

/** A short limit is meant for tests, and a cold compiler needs its time. */
const TIME_TO_LOAD = 60_000;

export function timeLimitOf({ ordinal }: TestId, { timeLimit }: Plan): number {
  return ordinal === 0 ? Math.max(timeLimit, TIME_TO_LOAD) : timeLimit;
}

/** What a runner knows of an error. */
export interface ErrorText {
  /** With the error's name before it. */
  message: string;
  stack: string;
  diff?: string | undefined;
  actual?: string | undefined;
  expected?: string | undefined;
}

/** The functions and sites that ran, by the key of their file. */
export type Hits = Record<string, { functions: number[]; sites: number[] }>;

export type RunEvent =
  /** A file's own events have the ordinal 0. */
  | { is: 'start'; test: TestId }
  | { is: 'end'; test: TestId; failed: boolean; hits: Hits }
  /** The trace of a test has been saved, though the test has not ended. */
  | { is: 'abandon'; test: TestId; hits: Hits }
  | { is: 'failure'; test: TestId; errors: ErrorText[] }
  /** A test has met the limit on time, and the run is to be ended. */
  | { is: 'stop'; test: TestId };

/** The part of a trace that the test's own process makes, since only it knows the secrets. */
export interface Recording extends Omit<
  Trace,
  'version' | 'savedAt' | 'root' | 'runner' | 'replay' | 'coverage' | 'files'
> {
  files: { key: string; path: string; text: string; firstFunction: number; firstSite: number }[];
}

export function keyOfTest({ file, titles, ordinal }: TestId): string {
  // node:test gives the titles joined in this way.
  return `${file}\n${titles.join(' > ')}\n${ordinal}`;
}

/** Gives each test its ordinal. Tests have to be shown to it in the order in which they run. */
export function testNumbering(): (file: string, titles: string[]) => TestId {
  const counts = new Map<string, number>();
  return (file, titles) => {
    const key = keyOfTest({ file, titles, ordinal: 0 });
    const ordinal = (counts.get(key) ?? 0) + 1;
    counts.set(key, ordinal);
    return { file, titles, ordinal };
  };
}

export class RunFolder {
  readonly #eventsFile: string;
  #bytesRead = 0;
  #unsent = '';
  #plan: Plan | undefined;
  #events: number | undefined;

  constructor(readonly path = process.env[RUN_VARIABLE] ?? '') {
    this.#eventsFile = join(path, 'events');
  }

  get plan(): Plan {
    return (this.#plan ??= this.#read<Plan>('plan'));
  }

  writePlan(plan: Plan): void {
    this.#write('plan', plan);
    writeFileSync(this.#eventsFile, '');
  }

  /** At once, since the test that starts next may never let the event loop turn. */
  emit(event: RunEvent): void {
    this.#unsent += `${stringify(event)}\n`;
    try {
      writeSync((this.#events ??= openSync(this.#eventsFile, 'a')), this.#unsent);
      this.#unsent = '';
    } catch {
      // A test has replaced the file system, as mock-fs does. The event goes with the next one.
    }
  }

  /** The whole lines that have been added since this was last asked. */
  newEvents(): RunEvent[] {
    const file = openSync(this.#eventsFile, 'r');
    const bytes = Buffer.alloc(fs.fstatSync(file).size - this.#bytesRead);
    fs.readSync(file, bytes, 0, bytes.length, this.#bytesRead);
    closeSync(file);
    const whole = bytes.subarray(0, bytes.lastIndexOf('\n') + 1);
    this.#bytesRead += whole.length;
    return whole
      .toString()
      .split('\n')
      .slice(0, -1)
      .map((line) => parse(line) as RunEvent);
  }

  writeTable(table: FileTable): void {
    this.#write(`table-${table.key}`, table);
  }

  readTable(key: string): FileTable {
    return this.#read(`table-${key}`);
  }

  writeRecording(recording: Recording): void {
    this.#write('recording', recording);
  }

  readRecording(): Recording | undefined {
    return fs.existsSync(join(this.path, 'recording')) ? this.#read('recording') : undefined;
  }

  #read<Value>(name: string): Value {
    return parse(readFileSync(join(this.path, name), 'utf8')) as Value;
  }

  /** A reader finds all of it or nothing, also if this process is killed. */
  #write(name: string, value: unknown): void {
    const draft = join(this.path, `${name}.${process.pid}.${threadId}`);
    writeFileSync(draft, stringify(value));
    renameSync(draft, join(this.path, name));
  }
}
