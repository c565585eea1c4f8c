import type { Warning } from './options.js';

export function describe({ file, line, column, message }: Warning): string {
  return `${file}:${line}:${column}: ${message}`;
}

/** For hosts that have no channel for warnings but the console. A string is about no one place. */
export function printWarning(warning: Warning | string): void {
  console.warn(`checkmust: ${typeof warning === 'string' ? warning : describe(warning)}`);
}

/** A fault in the source that stops the build. */
export class SourceError extends SyntaxError {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly #fault: Warning;

  constructor(fault: Warning) {
    super(`checkmust: ${describe(fault)}`);
    this.file = fault.file;
    this.line = fault.line;
    this.column = fault.column;
    this.#fault = fault;
  }

  /** For a host that words the place itself. */
  get fault(): Warning {
    return this.#fault;
  }
}

/** Not by `instanceof`: the planner may have been loaded from another of our bundles. */
export function isSourceError(error: unknown): error is SourceError {
  return error instanceof SyntaxError && 'fault' in error;
}
