import { orUndefined } from '../base/reflect.js';
import type { Settings } from '../model/settings.js';
import type { Term } from '../site/term.js';
import { contents } from './contents.js';
import { equality } from './equality.js';
import { callOf, type Explainer } from './explainer.js';
import { instance } from './instance.js';
import { missingKey } from './missing-key.js';
import { missingProperty } from './missing-property.js';
import { pattern } from './pattern.js';
import { predicate } from './predicate.js';
import { stoppedCall } from './stopped-call.js';
import { stoppedChain } from './stopped-chain.js';
import { substring } from './substring.js';

/** For a term whose own truth decided the failure. The first that has something to say says it. */
const OF_DECISIVE: Explainer[] = [
  predicate,
  equality,
  instance,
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
export function explain(term: Term, settings: Settings, decisive: boolean): string | undefined {
  const operands = term.operands.map((operand) => operand.value);
  const call = callOf(term);
  // Even a position or a length would tell something of a secret.
  const secrets = call.operands.filter(({ value }) => settings.secrets.has(value));
  if (decisive && secrets[0]) {
    const differ = /^([!=]=|is$|equal$)/.test(call.name) && term.value === (call.name[0] === '!');
    return differ && secrets[1] ? 'The redacted values differ.' : undefined;
  }
  for (const explainer of decisive ? [...OF_DECISIVE, ...OF_ANY] : OF_ANY) {
    // An explanation is a bonus: the report must appear without it.
    const text = orUndefined(() => explainer(term, operands, settings));
    if (text) return text;
  }
  return undefined;
}
