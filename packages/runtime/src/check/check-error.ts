import type { Failure } from '../model/failure.js';
import { orUndefined } from '../base/reflect.js';
import { state } from '../scope/state.js';

const BRAND = /* @__PURE__ */ Symbol.for('checkmust.CheckError');

/**
 * What a failed `must` throws. Its message is the report.
 *
 * @example
 * if (error instanceof CheckError) console.log(error.failure.tag);
 */
export class CheckError extends Error {
  declare readonly failure: Failure;

  constructor(failure: Failure) {
    // Only a bundle in which nothing can fail has no reporter.
    super(state.reporter?.format(failure) ?? failure.text);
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
