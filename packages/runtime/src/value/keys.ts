import type { Name } from './type.js';

/** Own enumerable keys, symbols included. */
export function keysOf(value: object): Name[] {
  const keys: Name[] = Object.keys(value);
  const symbols = Object.getOwnPropertySymbols(value);
  return symbols.length === 0 ? keys : keys.concat(symbols.filter((key) => isListed(value, key)));
}

export function isListed(holder: object, key: Name): boolean {
  return Object.prototype.propertyIsEnumerable.call(holder, key);
}

export function isIndex(key: Name | undefined): key is string {
  return typeof key === 'string' && /^(0|[1-9]\d{0,9})$/.test(key) && Number(key) < 2 ** 32 - 1;
}

/** A key by which a library marks objects that look like literals. Their types have `fits`. */
export function isMark(key: Name): boolean {
  return key === '$$typeof' || key === '_isMockObject';
}

export function hasMark(value: object): boolean {
  return '$$typeof' in value || '_isMockObject' in value;
}

/** The platform keeps its own state under symbols and underscores. */
export function isPublic(key: Name): boolean {
  return typeof key === 'string' && !key.startsWith('_');
}
