// The last resort for an instance that would print as empty, or as nothing but its internals.
import { hostProcess } from '../../base/environment.js';
import { classNames, orUndefined, peek } from '../../base/reflect.js';
import { isThenable } from '../../base/thenable.js';
import { keysOf } from '../keys.js';
import { typeOf } from '../type-of.js';
import type { Name, View } from '../type.js';
import { viewOfData } from './data-view.js';

/** The failure may be that the object is broken: one bug left a cycle in a list that `toString` walks. */
const TIME_LIMIT_MS = 250;
const tooSlow = /* @__PURE__ */ new WeakSet<object>();
let context: { call?: () => unknown } | undefined;

export function ownDescription(value: object): View | undefined {
  const type = typeOf(value);
  if ((type.kind !== 'instance' && type.kind !== 'host') || type.isSame) return undefined;
  if (!keysOf(value).every(isInternal)) return undefined;
  // `toJSON` first, since its keys tell which of its values to mask.
  return orUndefined(() => ask(value, 'toJSON')) ?? orUndefined(() => ask(value, 'toString'));
}

function isInternal(key: Name): boolean {
  return typeof key === 'symbol' || /^[_$]|_$/.test(key);
}

function ask(value: object, name: string): View | undefined {
  const method = peek(value, name);
  // A spy would count the call.
  if (typeof method !== 'function' || 'mock' in method || 'isSinonProxy' in method)
    return undefined;
  // That of every object says nothing, and would call a getter for the tag.
  if (name === 'toString' && /\[native code\]/.test(String(method))) return undefined;
  const answer: unknown = callInTime(method as () => unknown, value);
  if (isThenable(answer)) {
    if (answer instanceof Promise) answer.catch(() => {});
    return undefined;
  }
  const isIdle =
    typeof answer === 'string' &&
    (answer.startsWith('[object ') || answer === classNames(value)[0]);
  return isIdle ? undefined : viewOfData(answer, value);
}

/** Only `node:vm` can stop a running function, so in a browser there is no limit. */
function callInTime(method: () => unknown, value: object): unknown {
  if (tooSlow.has(method)) throw new Error('It took too long before.');
  const vm = orUndefined(() => hostProcess()?.getBuiltinModule?.('node:vm'));
  context ??= orUndefined(() => vm?.createContext());
  if (!vm || !context) return method.call(value);
  context.call = () => method.call(value);
  try {
    return vm.runInContext('call()', context, { timeout: TIME_LIMIT_MS, displayErrors: false });
  } catch (error) {
    if (peek(Object(error) as object, 'code') === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
      tooSlow.add(method);
    throw error;
  } finally {
    delete context.call;
  }
}
