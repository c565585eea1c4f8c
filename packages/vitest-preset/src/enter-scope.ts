import type { Scope, ScopeStorage } from '../../runtime/src/model/scope.js';
import { state } from '../../runtime/src/scope/state.js';
import { createStorage } from '../../runtime/src/scope/storage.js';

type Storage = ScopeStorage & { enterWith?(scope: Scope | undefined): void };

/**
 * Puts the rest of the calling code, and all that it starts, in `scope`, and returns the scope that
 * it was in. Unlike `runInScope`, it leaves no frame on the stack. It does nothing in a browser.
 */
export function enterScope(scope: Scope | undefined): Scope | undefined {
  const storage: Storage = (state.storage ??= createStorage());
  const outer = storage.getStore();
  storage.enterWith?.(scope);
  return outer;
}
