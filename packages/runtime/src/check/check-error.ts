import type { Failure } from '../model/failure.js';
import { orUndefined } from '../base/reflect.js';
import { format } from '../render/format.js';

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
    super(format(failure));
    // Not enumerable, or Node and the runners would print the data again below the report.
    Object.defineProperties(this, {
      name: { value: 'CheckError', writable: true, configurable: true },
      failure: { value: failure },
      toJSON: { value: withoutFailure, writable: true, configurable: true },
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

/**
 * Vitest copies even an error's hidden properties, unless it has a `toJSON`, and its verbose reporter
 * prints them. The others stay hidden in this copy, so `JSON.stringify` still leaks no report.
 */
function withoutFailure(this: Error): object {
  const properties: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(this);
  delete properties.failure;
  delete properties.toJSON;
  // In newer engines it is an accessor, which works only on the error itself.
  properties.stack = { value: this.stack, writable: true };
  return Object.defineProperties({}, properties);
}
