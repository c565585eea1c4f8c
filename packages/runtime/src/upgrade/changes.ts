// A report is written some time after the throw. The slots still have the primitives of that moment,
// but an object in them may have changed, and then the report has to say so.
import { isObject } from '../base/realms.js';
import { orUndefined } from '../base/reflect.js';
import type { Failure } from '../model/failure.js';
import type { FailedTest, NotedThrow } from '../model/scope.js';
import type { Site } from '../site/decode.js';
import { MAY_BE_CAUGHT } from '../site/flags.js';
import { flatten, isRead, keyOf, type Term } from '../site/term.js';

const MAY_HAVE_CHANGED = 'Objects are shown as they are now, and may have changed since the throw.';

export function warnOfChanges(
  failure: Failure,
  site: Site,
  { way, site: encoded, slots = [] }: NotedThrow,
  moment: FailedTest['moment'],
): Failure {
  if (moment === 'at once' || !slots.some(isObject) || !showsObjects(failure)) return failure;
  const hasCodeRun =
    moment === 'after clean-up' ||
    way !== 'thrown' ||
    !!encoded.split(';', 2)[1]?.includes(MAY_BE_CAUGHT) ||
    flatten(site.roots).some(readsOtherwiseNow);
  return hasCodeRun ? { ...failure, context: [...failure.context, MAY_HAVE_CHANGED] } : failure;
}

function showsObjects({ values, variables, explanations, context }: Failure): boolean {
  const hasParts = ({ shown }: { shown: string }): boolean => /^[^']*[[({]/.test(shown);
  return explanations.length + context.length > 0 || [...values, ...variables].some(hasParts);
}

/** Whether a property that the assertion read has another value by now. */
function readsOtherwiseNow(term: Term): boolean {
  const holder = term.operands[0]?.value;
  if (!isRead(term) || term.state !== 'known' || !isObject(holder)) return false;
  const key = keyOf(term);
  if (typeof key !== 'string' && typeof key !== 'number') return false;
  const now = orUndefined(() => Object.getOwnPropertyDescriptor(holder, key));
  return !!now && 'value' in now && !Object.is(now.value, term.value);
}
