import { misuse } from '../base/misuse.js';
import { FLAG, validateOptions } from '../base/options.js';
import { isThenable } from '../base/thenable.js';
import type { CheckError } from '../check/check-error.js';
import { errorFor } from '../check/fail.js';
import { PRODUCTION } from '../report/profiles.js';
import type { Scope } from '../model/scope.js';
import { show } from '../print/printer.js';
import { runInScope, scopeChain } from '../scope/scope.js';
import { readPlace } from '../site/place.js';
import { failureBehind, report } from './retried.js';

interface KnownIssueScope extends Scope {
  expectsFailure: true;
}

/**
 * Marks the checks in `fn` as known to fail. Their failures are not reported; when there are none,
 * that is a failure, unless the issue is `intermittent`. Other errors are not hidden.
 *
 * @example
 * knownIssue('rounds half a cent down', () => {
 *   check(toCents(1.005) === 101);
 * });
 */
export function knownIssue<Result>(
  reason: string,
  fn: () => Result,
  options?: { intermittent?: boolean },
): [Result] extends [never] ? void : Result extends PromiseLike<unknown> ? Promise<void> : void;
export function knownIssue(
  reason: string,
  fn: () => unknown,
  options: { intermittent?: boolean } = {},
  flags?: unknown,
  place?: unknown,
): void | Promise<void> {
  if (typeof reason !== 'string' || reason === '' || typeof fn !== 'function') {
    throw misuse("knownIssue needs a reason and a function: knownIssue('why', () => { … }).");
  }
  validateOptions('knownIssue', options, { intermittent: FLAG }, show);
  // Made now, while the user's line is on the stack.
  const fixed = options.intermittent ? undefined : notSeen(reason, place);
  let open = true;
  let seen = false;
  const scope: KnownIssueScope = { expectsFailure: true, take: () => open && (seen = true) };
  const finish = (): void => {
    open = false;
    if (fixed && !seen) report(fixed, flags);
  };
  const abort = (error: unknown): void => {
    open = false;
    if (!failureBehind(error, scope)) throw error;
  };
  let result: unknown;
  try {
    result = runInScope(scope, fn);
  } catch (error) {
    return abort(error);
  }
  return isThenable(result) ? Promise.resolve(result).then(finish, abort) : finish();
}

export function inKnownIssue(): boolean {
  return scopeChain().some((scope) => 'expectsFailure' in scope);
}

const NOT_SEEN =
  'No check failed inside knownIssue. If the issue is fixed, remove knownIssue;\n' +
  'if it comes and goes, pass { intermittent: true }.';

function notSeen(issue: string, encoded: unknown): CheckError {
  const message = `known issue: ${issue}`;
  const reason = (): string => NOT_SEEN;
  const { file, line, column } = readPlace(typeof encoded === 'string' ? encoded : ';;0;0');
  const call = { message, site: undefined, slots: [], place: { file, line, column }, reason };
  return errorFor(
    { kind: 'check', results: [], needsNoSite: true, ...call },
    knownIssue,
    PRODUCTION,
  );
}
