import { isKind } from '../value/type-of.js';

/** As in `1 entry` and `2,000 entries`. */
export function count(amount: number, unit: string): string {
  const units = amount === 1 ? unit : `${unit.replace(/y$/, 'ie')}s`;
  return `${amount.toLocaleString('en')} ${units}`;
}

/** What the parts of an object are called. */
export function unitOf(holder: object): string {
  if (isKind(holder, 'Array', 'Set', 'typed', 'bytes')) return 'element';
  return isKind(holder, 'Map', 'fields') ? 'entry' : 'property';
}
