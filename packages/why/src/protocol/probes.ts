// What instrumented code and the recorder agree on.
//
// A traced function begins by calling the global `ENTER`, which gives it a probe for this one call.
// All else is `probe(code, value)`, which returns the value. The code holds a site and an operation.
import type { Site, TracedFunction } from '../trace/format.js';

/** Without the package's name, at the sight of which the transform would parse the file. */
export const ENTER = '__whyEnter';

export const Operation = {
  /** The site was reached. */
  reach: 0,
  value: 1,
  /** A condition. The next two sites are its branches, for true and for false. */
  test: 2,
  /** The left side of `??`, which counts as true if it has a value. */
  testNullish: 3,
  write: 4,
  /** `x++` and `x--`, whose value is the one from before the write. */
  increment: 5,
  decrement: 6,
  /** Further arguments are keys, which lead from the value to what is recorded. */
  peek: 7,
  /** As `peek`, but only an object that has changed is recorded. */
  change: 8,
  return: 9,
  await: 10,
  yield: 11,
  catch: 12,
  /** An error leaves the function. Further arguments read the function's `variables`. */
  threw: 13,
  exit: 14,
} as const;

export type Operation = (typeof Operation)[keyof typeof Operation];

/** The low bits of a code are the operation, and the rest is the site. */
export const OPERATION_BITS = 4;

export type Probe = (code: number, value?: unknown, ...more: unknown[]) => unknown;

/** Gives the `#private` fields of an instance, which only code inside its class can read. */
export type PrivateReader = (instance: object) => Record<string, unknown>;

export type Enter = (
  fileKey: string,
  functionIndex: number,
  /** The probe of the call that created the function. */
  creator: Probe | false,
  args: unknown[],
  self?: unknown,
  readPrivate?: PrivateReader,
  classOffset?: number,
) => Probe;

/** What the instrumenter knows of one file. Indexes count within the file. */
export interface FileTable {
  key: string;
  path: string;
  text: string;
  /** The parts of the text that are not code, in order. Only there can a secret stand. */
  prose: [start: number, end: number][];
  functions: FunctionEntry[];
  sites: SiteEntry[];
}

export type SiteEntry = Omit<Site, 'file'>;

export interface FunctionEntry extends Omit<TracedFunction, 'file'> {
  usesThis: boolean;
  /** The variables that it offers when it throws. */
  variables: string[];
}
