import { misuse } from '../base/misuse.js';
import { isThenable } from '../base/thenable.js';
import type { CheckError } from '../check/check-error.js';
import type { Failure } from '../model/failure.js';
import type { Scope } from '../model/scope.js';
import { runInScope } from '../scope/scope.js';
import { failureBehind, report } from './retried.js';

/**
 * Runs `fn` and returns its failures, soft and hard, without reporting them.
 *
 * @example
 * const failures = collect(() => validate(order));
 */
export function collect<Result>(
  fn: () => Result,
): [Result] extends [never]
  ? Failure[]
  : Result extends PromiseLike<unknown>
    ? Promise<Failure[]>
    : Failure[];
export function collect(fn: () => unknown, flags?: unknown): Failure[] | Promise<Failure[]> {
  if (typeof fn !== 'function') throw misuse('collect needs a function: collect(() => { … }).');
  const errors: CheckError[] = [];
  let open = true;
  const scope: Scope = { take: (error) => open && errors.push(error()) > 0 };
  const finish = (): Failure[] => {
    open = false;
    return errors.map((error) => error.failure);
  };
  const abort = (error: unknown): Failure[] => {
    const failed = failureBehind(error, scope);
    if (failed) {
      errors.push(failed);
      return finish();
    }
    open = false;
    // The caller will never see the list, so its failures go where they would have gone.
    try {
      for (const earlier of errors) report(earlier, flags);
    } catch {
      throw new AggregateError(
        [...errors, error],
        'checks failed inside collect, which then threw',
      );
    }
    throw error;
  };
  try {
    const result = runInScope(scope, fn);
    return isThenable(result) ? Promise.resolve(result).then(finish, abort) : finish();
  } catch (error) {
    return abort(error);
  }
}
