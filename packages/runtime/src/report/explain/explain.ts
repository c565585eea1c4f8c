import { orUndefined } from '../../base/reflect.js';
import type { Printer } from '../../model/printer.js';
import { callOf, isEqualityOperator, type Term } from '../../site/term.js';
import { contents } from './contents.js';
import { equality, foundEqual } from './equality.js';
import type { Explainer } from './explainer.js';
import { missingKey } from './missing-key.js';
import { missingProperty } from './missing-property.js';
import { pattern } from './pattern.js';
import { predicateNote } from './predicate-note.js';
import { realClass } from './real-class.js';
import { stoppedCall } from './stopped-call.js';
import { stoppedChain } from './stopped-chain.js';
import { substring } from './substring.js';

/** For a term whose own truth decided the failure. The first that has something to say says it. */
const OF_DECISIVE: Explainer[] = [
  predicateNote,
  equality,
  realClass,
  substring,
  pattern,
  missingKey,
  contents,
];

/** For any term: an `undefined` is a likely cause wherever it arises. */
const OF_ANY: Explainer[] = [stoppedCall, stoppedChain, missingProperty];

/**
 * Why a term had its value. Both operands are `decisive` in a false `a || !b`, and only `b` is in a
 * false `a && b` where `a` held.
 */
export function explain(term: Term, printer: Printer, decisive: boolean): string | undefined {
  const secrets = callOf(term).operands.filter(({ value }) => printer.isSecret(value));
  // Even a position or a length would tell something of a secret.
  if (decisive && secrets.length > 0)
    return secrets.length > 1 ? thatSecretsDiffer(term) : undefined;
  for (const explainer of decisive ? [...OF_DECISIVE, ...OF_ANY] : OF_ANY) {
    // An explanation is a bonus: the report must appear without it.
    const text = orUndefined(() => explainer(term, printer));
    if (text) return text;
  }
  return undefined;
}

function thatSecretsDiffer(term: Term): string | undefined {
  const compares = isEqualityOperator(term) || term.name === 'is' || term.name === 'equal';
  return compares && !foundEqual(term) ? 'The redacted values differ.' : undefined;
}
