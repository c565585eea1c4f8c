import { classNames, peek } from '../../base/reflect.js';
import { extension } from '../extension.js';
import type { ValueType } from '../type.js';

const UNLISTED = ['name', 'message', 'cause', 'errors'];

/** The message of an error, or of anything else that was thrown. */
export function messageOf(thrown: object): unknown {
  const written = extension.typeOf?.(thrown)?.message?.(thrown);
  const hasGetter = classNames(thrown).includes('DOMException');
  return written ?? (hasGetter ? (thrown as Error).message : peek(thrown, 'message'));
}

export const error: ValueType<Error> = {
  kind: 'Error',
  recognises: (facts) => facts.isBuiltIn('Error'),
  // With the stack, no two errors would be equal.
  countsKey: (key) => key !== 'stack' && !UNLISTED.includes(key as string),
  unlistedKeys: UNLISTED,
  tellingKeys: ['message'],
  inner: messageOf,
};
