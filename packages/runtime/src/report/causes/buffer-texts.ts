import { isObject } from '../../base/realms.js';
import { sourceLabel } from '../../print/source-label.js';
import type { Term } from '../../site/term.js';
import { fact, textOf } from './fact.js';
import type { Cause, Scene } from './context.js';

/** The text in the buffers that decided. A predicate has its own account of its arguments. */
export const bufferTexts: Cause = (scene) =>
  textBuffers(scene).flatMap(({ source, value }) => fact(scene, sourceLabel(source), value));

export function textBuffers({ deciding }: Scene): Term[] {
  return deciding.filter(({ value, parent }) => isObject(value) && !parent?.note && textOf(value));
}
