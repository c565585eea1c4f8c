import type { Failure } from '../model/failure.js';
import { orUndefined } from '../base/reflect.js';

const BRAND = /* @__PURE__ */ Symbol.for('checkmust.CheckError');

/** Its message is the report of its `failure`. `assertions.ts` has the class as programs import it. */
export class CheckError extends Error {
  declare readonly failure: Failure;

  /**
   * Writes the message for a program that makes its own error, from the failure of another process.
   *
   * @internal
   */
  declare static format?: (failure: Failure) => string;

  constructor(failure: Failure);
  /** @internal */
  constructor(failure: Failure, report: string);
  constructor(failure: Failure, report?: string) {
    // Not `CheckError.format`: esbuild renames a class that names itself, and Node prints that name.
    super(report ?? new.target.format?.(failure));
    // Not enumerable, or Node and the runners would print the data again below the report.
    Object.defineProperties(this, {
      name: { value: 'CheckError', writable: true, configurable: true },
      failure: { value: failure },
      [BRAND]: { value: true },
    });
  }

  /** Also knows the errors of a second copy of the runtime. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (!Object.hasOwn(this, Symbol.hasInstance))
      return Function.prototype[Symbol.hasInstance].call(this, value);
    // Anything can be thrown, and `in` rejects a primitive or a revoked proxy.
    return !!orUndefined(() => BRAND in (value as object));
  }
}
