// How the control functions behave inside, and around, another library's helper that retries or
// shrinks, such as `waitFor` or `fc.property`.
import { orUndefined } from '../base/reflect.js';
import { CheckError } from '../check/check-error.js';
import { type AroundHelper, failSoftly, throwToHelper } from '../check/fail.js';
import { THROWS } from '../site/flags.js';
import { hasFlag } from '../site/place.js';

/** Reports a soft failure of a call that the transform gave `flags`. */
export function report(error: CheckError, flags: unknown): void {
  if (hasFlag(flags, THROWS)) throwToHelper(error);
  failSoftly(() => error);
}

/** Deeper than helpers nest, and an end to a cycle. */
const CAUSES = 8;

/**
 * The failed check that an error stands for. A helper that gives up may throw an error of its own,
 * which has the last failure as its cause, or quotes it.
 */
export function failureBehind(error: unknown, { retried }: AroundHelper): CheckError | undefined {
  if (error instanceof CheckError) return error;
  if (!retried) return undefined;
  const [header = ''] = retried.message.split('\n', 1);
  return orUndefined(() => {
    let link = error as Error | undefined;
    for (let depth = 0; link && depth < CAUSES; depth++, link = link.cause as Error | undefined) {
      if (link === retried || link.message.includes(header)) return retried;
    }
    return undefined;
  });
}
