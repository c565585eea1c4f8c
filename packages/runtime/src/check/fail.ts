// Every failed check ends here: it becomes a CheckError, which is thrown or handed to a listener.
import type { Entry } from '../base/entry.js';
import { buildFailure, type Evaluation } from '../failure/build.js';
import type { Failure } from '../model/failure.js';
import { currentSettings } from '../scope/current-settings.js';
import { scopeChain } from '../scope/scope.js';
import { CheckError } from './check-error.js';

export function errorFor(evaluation: Evaluation, entry: Entry): CheckError {
  return errorAt(buildFailure(evaluation, entry), entry);
}

/** The error for a finished failure. Its stack starts where the user called `entry`. */
export function errorAt(failure: Failure, entry: Entry): CheckError {
  const error = new CheckError(failure);
  Error.captureStackTrace?.(error, entry);
  return error;
}

/** Hands a soft failure to whatever listens, or throws it when nothing does. */
export function failSoftly(build: () => CheckError): void {
  let built: CheckError | undefined;
  const error = (): CheckError => (built ??= build());
  const taker = scopeChain().find((scope) => scope.take?.(error));
  // A test fails whatever `onFailure` does, or the logger of the code under test would hide it.
  if (taker && !taker.test) return;
  const { onFailure } = currentSettings();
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

/** A check that fails inside `onFailure` must not call it again. */
let inSink = false;

function withCause(error: CheckError, value: unknown): CheckError {
  return Object.defineProperty(error, 'cause', { value, writable: true, configurable: true });
}
