import { runInScope } from '../scope/scope.js';
import type { Attempt } from './attempt.js';

export type TestFunction = (...args: never[]) => unknown;

/**
 * A test's body or hook, made to run in the scope of its attempt. A proxy, since runners read the
 * function's length, text and kind.
 */
export function scoped<Fn extends TestFunction>(
  fn: Fn,
  findAttempt: (...args: Parameters<Fn>) => Attempt | undefined,
): Fn {
  return new Proxy(fn, {
    apply(target, self, args: Parameters<Fn>): unknown {
      const call = (): unknown => Reflect.apply(target, self, args);
      const attempt = findAttempt(...args);
      return attempt ? runInScope(attempt.scope, call) : call();
    },
  });
}
