// Every failed check ends here: it becomes a CheckError, which is thrown or handed to a listener.
import type { Entry } from '../base/entry.js';
import type { Failure } from '../model/failure.js';
import type { Evaluation, Profile } from '../model/profile.js';
import type { Scope } from '../model/scope.js';
import { activeProfile } from '../report/profiles.js';
import { configured } from '../scope/configured.js';
import { scopeChain } from '../scope/scope.js';
import { CheckError } from './check-error.js';

/** `own` is the profile to use outside a test. */
export function errorFor(evaluation: Evaluation, entry: Entry, own: Profile): CheckError {
  return errorAt(activeProfile(own).buildFailure(evaluation, entry), entry, own);
}

/** The error for a finished failure. Its stack starts where the user called `entry`. */
export function errorAt(failure: Failure, entry: Entry, own: Profile): CheckError {
  const profile = activeProfile(own);
  const error = new CheckError(failure, profile.format(failure));
  Error.captureStackTrace?.(error, entry);
  profile.annotate?.(error);
  return error;
}

/** Hands a soft failure to whatever listens, or throws it when nothing does. */
export function failSoftly(build: () => CheckError): void {
  let built: CheckError | undefined;
  const error = (): CheckError => (built ??= build());
  const taker = scopeChain().find((scope) => scope.take?.(error));
  // A test fails whatever `onFailure` does, or the logger of the code under test would hide it.
  if (taker && !taker.test) return;
  const onFailure = configured('onFailure');
  if (!onFailure || inSink) {
    if (taker) return;
    throw error();
  }
  inSink = true;
  try {
    const outcome: unknown = onFailure(error().failure);
    // A sink that rejects becomes an unhandled rejection that carries the report.
    if (outcome instanceof Promise) {
      void outcome.catch((cause) => Promise.reject(withCause(error(), cause)));
    }
  } catch (cause) {
    throw withCause(error(), cause);
  } finally {
    inSink = false;
  }
}

/** A scope around a helper that retries or shrinks. */
export interface AroundHelper extends Scope {
  /** The last failure that was thrown for the helper to catch. It may give up with another error. */
  retried?: CheckError;
}

export function throwToHelper(error: CheckError): never {
  for (const scope of scopeChain() as AroundHelper[]) scope.retried = error;
  throw error;
}

/** A check that fails inside `onFailure` must not call it again. */
let inSink = false;

function withCause(error: CheckError, value: unknown): CheckError {
  return Object.defineProperty(error, 'cause', { value, writable: true, configurable: true });
}
