import { CheckError } from '../check/check-error.js';
import type { Entry } from '../check/fail.js';
import type { Failure } from '../failure/failure.js';

/** The error for a finished failure. Its stack starts where the user called `entry`. */
export function errorAt(failure: Failure, entry: Entry): CheckError {
  const error = new CheckError(failure);
  Error.captureStackTrace?.(error, entry);
  return error;
}
