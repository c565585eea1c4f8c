import { orUndefined } from '../base/reflect.js';
import type { Scope, ScopeStorage } from '../model/scope.js';
import { state } from '../scope/state.js';
import { createStorage } from '../scope/storage.js';

type Storage = ScopeStorage & { enterWith?(scope: Scope | undefined): void };

/**
 * Puts the rest of the running callback, and all that it starts, in `scope`. Returns the scope that
 * this replaces. Unlike `runInScope` it adds no frames, and unlike `AsyncResource.bind` it leaves
 * the user's own `AsyncLocalStorage` alone. See {@link canEnterScopes}.
 */
export function enterScope(scope: Scope | undefined): Scope | undefined {
  const storage: Storage = (state.storage ??= createStorage());
  const outer = storage.getStore();
  if (canEnterScopes()) storage.enterWith?.(scope);
  return outer;
}

let canEnter: boolean | undefined;

/** A browser has no such storage, and on Cloudflare Workers its `enterWith` throws. */
export function canEnterScopes(): boolean {
  const storage: Storage = (state.storage ??= createStorage());
  return (canEnter ??= !!orUndefined(() => {
    storage.enterWith?.(storage.getStore());
    return 'enterWith' in storage;
  }));
}
