import { errorHooks } from '../../runtime/src/scope/error-hooks.js';

/**
 * Vitest copies even an error's hidden properties, unless it has a `toJSON`, and its verbose reporter
 * would print `failure` below the report.
 */
export function hideFailureFromVitest(): void {
  errorHooks.set('vitest', (error) => {
    Object.defineProperty(error, 'toJSON', {
      value: withoutFailure,
      writable: true,
      configurable: true,
    });
  });
}

/** The other properties stay hidden in this copy, so `JSON.stringify` still leaks no report. */
function withoutFailure(this: Error): object {
  const properties: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(this);
  delete properties.failure;
  delete properties.toJSON;
  // In newer engines it is an accessor, which works only on the error itself.
  properties.stack = { value: this.stack, writable: true };
  return Object.defineProperties({}, properties);
}
