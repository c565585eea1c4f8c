import { orUndefined } from '../base/reflect.js';
import { isKind, typeOf } from '../value/type-of.js';

/** As in `1 entry` and `2,000 entries`. */
export function count(amount: number, unit: string): string {
  const units = amount === 1 ? unit : `${unit.replace(/y$/, 'ie')}s`;
  return `${amount.toLocaleString('en')} ${units}`;
}

/** What the parts of an object are called. */
export function unitOf(holder: object): string {
  const parts = orUndefined(() => typeOf(holder).data?.(holder)) ?? holder;
  if (isKind(parts, 'Array', 'Set', 'typed', 'bytes')) return 'element';
  return isKind(parts, 'Map', 'fields') ? 'entry' : 'property';
}
