import { isObject } from '../../base/realms.js';
import { sourceLabel } from '../../print/source-label.js';
import type { Term } from '../../site/term.js';
import { fact, textOf } from './fact.js';
import type { Cause, CauseContext } from './context.js';

/** The text in the buffers that decided. A predicate has its own account of its arguments. */
export const bufferTexts: Cause = (context) =>
  textBuffers(context).flatMap(({ source, value }) => fact(context, sourceLabel(source), value));

export function textBuffers({ deciding }: CauseContext): Term[] {
  return deciding.filter(({ value, parent }) => isObject(value) && !parent?.note && textOf(value));
}
