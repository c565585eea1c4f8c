import type { Scope, ScopeStorage } from '../model/scope.js';
import { state } from '../scope/state.js';
import { createStorage } from '../scope/storage.js';

type Storage = ScopeStorage & { enterWith?(scope: Scope | undefined): void };

/**
 * Puts the rest of the running callback, and all that it starts, in `scope`. Returns the scope that
 * this replaces. Unlike `runInScope` it adds no frames, and unlike `AsyncResource.bind` it leaves
 * the user's own `AsyncLocalStorage` alone. It does nothing in a browser.
 */
export function enterScope(scope: Scope | undefined): Scope | undefined {
  const storage: Storage = (state.storage ??= createStorage());
  const outer = storage.getStore();
  storage.enterWith?.(scope);
  return outer;
}
