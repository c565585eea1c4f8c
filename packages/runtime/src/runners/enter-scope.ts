import type { AsyncLocalStorage } from 'node:async_hooks';
import type { Scope } from '../model/scope.js';
import { state } from '../scope/state.js';
import { createStorage } from '../scope/storage.js';

/**
 * Puts the rest of the running callback, and all that it starts, in `scope`. Returns the scope that
 * this replaces. Unlike `runInScope` it adds no frames, and unlike `AsyncResource.bind` it leaves
 * the user's own `AsyncLocalStorage` alone.
 */
export function enterScope(scope: Scope | undefined): Scope | undefined {
  const storage = (state.storage ??= createStorage()) as AsyncLocalStorage<Scope | undefined>;
  const outer = storage.getStore();
  storage.enterWith(scope);
  return outer;
}
