import { hostProcess } from '../base/environment.js';
import { isThenable } from '../base/thenable.js';
import type { Scope, ScopeStorage } from '../model/scope.js';

export function createStorage(): ScopeStorage {
  const hooks = hostProcess()?.getBuiltinModule?.('node:async_hooks');
  return hooks ? new hooks.AsyncLocalStorage<Scope>() : stackStorage();
}

/** For browsers, which cannot follow an `await`: a scope lasts until its function returns. */
export function stackStorage(): ScopeStorage {
  let current: Scope | undefined;
  // While a scope that takes failures is waiting, nobody knows whether a failure is its own. The
  // empty scope makes the check throw, and the promise chain then carries it to its real owner.
  // Tests need none of this: their runner finds them.
  let waiting = 0;
  const settled = (): number => waiting--;
  return {
    getStore: () => current ?? (waiting ? {} : undefined),
    run(scope, fn) {
      const outer = current;
      current = scope;
      try {
        const result = fn();
        if (scope.take && !scope.test && isThenable(result)) {
          waiting++;
          result.then(settled, settled);
        }
        return result;
      } finally {
        current = outer;
      }
    },
  };
}
