import { misuse } from '../base/misuse.js';
import { runInScope } from '../scope/scope.js';

/**
 * Names a group of checks, and returns what `fn` returns. Packs nest, and may be asynchronous.
 *
 * @example
 * pack('with discount', () => {
 *   check(cart.total === 90);
 * });
 */
export function pack<Result>(name: string, fn: () => Result): Result {
  if (typeof name !== 'string' || typeof fn !== 'function') {
    throw misuse("pack needs a name and a function, as in pack('totals', () => { … }).");
  }
  return runInScope({ name }, fn);
}
