import { sourceLabel } from '../render/list.js';
import type { Explainer } from './explainer.js';

/** The `null` or `undefined` at which an optional chain stopped. */
export const stoppedChain: Explainer = (term) => {
  const { parent, value, source } = term;
  return (
    parent?.optional &&
    parent.operands[0] === term &&
    parent.kind !== 'call' &&
    (value ?? null) === null &&
    `The chain stopped at ${sourceLabel(source)}, which is ${value as null}.`
  );
};
