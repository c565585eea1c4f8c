import type { RunningTest, Scope, ThrowLog } from '../model/scope.js';
import { state } from './state.js';
import { createStorage } from './storage.js';

function currentScope(): Scope | undefined {
  return state.storage?.getStore() ?? state.findTestScope?.();
}

/** The scopes around the running code, innermost first. */
export function scopeChain(): Scope[] {
  const chain: Scope[] = [];
  for (let scope = currentScope(); scope; scope = scope.parent) chain.push(scope);
  return chain;
}

export function currentTest(): RunningTest | undefined {
  return scopeChain().find((scope) => scope.test)?.test;
}

export function runningThrowLog(): ThrowLog | undefined {
  const test = currentTest();
  return test?.ended ? undefined : test?.throwLog;
}

/** Runs `fn`, and all that it starts, inside `scope`. */
export function runInScope<Result>(scope: Scope, fn: () => Result): Result {
  if (!('parent' in scope)) scope.parent = currentScope();
  return (state.storage ??= createStorage()).run(scope, fn);
}
