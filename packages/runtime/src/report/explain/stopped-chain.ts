import { sourceLabel } from '../../print/source-label.js';
import type { Explainer } from './explainer.js';

/** The `null` or `undefined` at which an optional chain stopped. */
export const stoppedChain: Explainer = ({ parent, value, source, end }) => {
  const isBeforeQuestionMark = parent?.optional && end <= parent.anchor;
  if (!isBeforeQuestionMark || (value !== null && value !== undefined)) return undefined;
  return `The chain stopped at ${sourceLabel(source)}, which is ${value}.`;
};
