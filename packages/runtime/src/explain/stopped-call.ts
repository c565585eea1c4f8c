import { argumentsOf } from '../check/notes.js';
import { peek } from '../base/reflect.js';
import { sourceLabel } from '../render/list.js';
import type { Explainer } from './explainer.js';

/**
 * An optional call `f?.()` that gave `undefined`. The function has no slot, since storing it would
 * lose `this`, so only an argument that was skipped proves that it is missing.
 */
export const stoppedCall: Explainer = (term, [holder]) => {
  const { kind, name, source, value } = term;
  const end = term.anchor - term.start + name.length;
  const witness = argumentsOf(term).find((operand) => operand.kind !== 'literal');
  return (
    value === undefined &&
    source.startsWith('?.', end) &&
    witness?.state !== 'known' &&
    (kind === 'call' || (!!holder && !peek(holder, name))) &&
    `The chain stopped at ${sourceLabel(source.slice(0, end))}, ${witness?.state === 'skipped' ? 'which is not' : 'unless that is'} a function.`
  );
};
