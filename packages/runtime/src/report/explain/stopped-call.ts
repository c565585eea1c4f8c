import { peek } from '../../base/reflect.js';
import { sourceLabel } from '../../print/source-label.js';
import { argumentsOf } from '../../site/term.js';
import { type Explainer, operandValues } from './explainer.js';

/**
 * An optional call `f?.()` that gave `undefined`. The function has no slot, since storing it would
 * lose `this`, so only an argument that was skipped proves that it is missing.
 */
export const stoppedCall: Explainer = (term) => {
  const { kind, name, source } = term;
  const calleeLength = term.anchor - term.start + name.length;
  if (term.value !== undefined || !source.startsWith('?.', calleeLength)) return undefined;

  const witness = argumentsOf(term).find((argument) => argument.kind !== 'literal');
  if (witness?.state === 'known') return undefined;
  const [receiver] = operandValues(term);
  const mayBeMissing = kind === 'call' || (!!receiver && !peek(receiver, name));
  if (!mayBeMissing) return undefined;

  const callee = sourceLabel(source.slice(0, calleeLength));
  const certainty = witness?.state === 'skipped' ? 'which is not' : 'unless that is';
  return `The chain stopped at ${callee}, ${certainty} a function.`;
};
