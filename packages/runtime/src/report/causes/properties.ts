import { isObject } from '../../base/realms.js';
import { peek } from '../../base/reflect.js';
import { isKind } from '../../value/type-of.js';
import { messageOf } from '../../value/types/error.js';
import { partsOf } from '../../value/view.js';

/** Properties looked at in one object. */
const LOOKED_AT = 200;

/** What an object holds under each name. No getter of the user's is called. */
export function propertiesOf(value: object): Map<string, unknown> {
  const named = partsOf(value, LOOKED_AT).filter(
    (part): part is [string, unknown] => typeof part[0] === 'string',
  );
  const properties = new Map(named);
  if (isKind(value, 'Error')) properties.set('message', messageOf(value));
  if (isLazyParseResult(value)) properties.set('error', (value as { error: unknown }).error);
  return properties;
}

/** The value at the end of some keys, as far as data properties lead. */
export function valueAt(value: unknown, [key, ...rest]: string[]): unknown {
  if (key === undefined) return value;
  return isObject(value) ? valueAt(peek(value, key), rest) : undefined;
}

/** Zod's `safeParse` makes its error from the issues on the first read, and is known by that. */
function isLazyParseResult(value: object): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(value, 'error');
  const getter: unknown = descriptor && Reflect.get(descriptor, 'get');
  if (typeof getter !== 'function' || peek(value, 'success') !== false) return false;
  const hasOtherKeys = Object.keys(value).some((key) => !/^(success|_?error)$/.test(key));
  return (
    !hasOtherKeys && /\bnew [\w$.]+\([\w$.]*issues\b/.test(Function.prototype.toString.call(getter))
  );
}
