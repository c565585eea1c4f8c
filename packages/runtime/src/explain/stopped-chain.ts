import { sourceLabel } from '../render/list.js';
import type { Explainer } from './explainer.js';

/** The `null` or `undefined` at which an optional chain stopped. */
export const stoppedChain: Explainer = ({ parent, value, source, end }) =>
  parent?.optional &&
  end <= parent.anchor &&
  value == null &&
  `The chain stopped at ${sourceLabel(source)}, which is ${value}.`;
