import { runInScope } from '../scope/scope.js';
import type { TestTry } from './test-try.js';

export type TestFunction = (...args: never[]) => unknown;

/**
 * A test's body or hook, made to run in the scope of its try. A proxy, since runners read the
 * function's length, text and kind.
 */
export function scoped<Fn extends TestFunction>(
  fn: Fn,
  findTry: (...args: Parameters<Fn>) => TestTry | undefined,
): Fn {
  return new Proxy(fn, {
    apply(target, self, args: Parameters<Fn>): unknown {
      const call = (): unknown => Reflect.apply(target, self, args);
      const testTry = findTry(...args);
      return testTry ? runInScope(testTry.scope, call) : call();
    },
  });
}
