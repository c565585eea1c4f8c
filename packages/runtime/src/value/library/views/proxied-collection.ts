import { orUndefined, readOriginal } from '../../../base/reflect.js';
import type { ValueType, View } from '../../type.js';
import { viewOfCollection } from '../data-view.js';

/** A Map or Set behind a proxy, as Vue makes it. Only the proxy's own methods reach its contents. */
export function proxiedCollectionView(value: object, { kind }: ValueType): View | undefined {
  if (kind !== 'Map' && kind !== 'Set') return undefined;
  const collection = value as Map<unknown, unknown>;
  if (orUndefined(() => readOriginal(collection, 'size')) !== undefined) return undefined;
  return viewOfCollection(collection, kind === 'Set');
}
