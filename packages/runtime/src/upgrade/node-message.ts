// Node words the failure of `assert(x)` by looking up the call, which the rewrite has moved and changed.
import { hostProcess } from '../base/environment.js';
import { decodeSite } from '../site/decode.js';

export const FALSY = 'The expression evaluated to a falsy value:';

/** Whether this is Node's own message for a condition, as opposed to the user's or a comparison's. */
export function quotesSource(error: unknown): boolean {
  const { message, generatedMessage, operator } = Object(error) as Record<string, unknown>;
  const isOfCondition =
    typeof message === 'string' && /^(\S+ == true$|The expression)/.test(message);
  return isOfCondition && generatedMessage === true && operator === '==';
}

/** Gives the error of `assert(x)` the message that it has without the rewrite. */
export function restoreMessage(error: unknown, encoded: string, slots: unknown[]): void {
  // The first slot is the first argument's. Most throws are none of Node's, and stop here.
  if (slots[0] || !Object.hasOwn(error as object, 'generatedMessage') || !quotesSource(error))
    return;
  const { roots = [], text = '' } = decodeSite(encoded, slots, []) ?? {};
  // `assert.equal(x, true)` has the same message, but never quotes its call.
  const [condition] = roots;
  const hasMoreArguments = /,\s*[^\s)/]/.test(text.slice(condition?.end));
  if (condition?.state !== 'known' || condition.value || hasMoreArguments) return;
  const lines = text.split('\n');
  // Newer releases take the call from the engine, which hands over one line.
  const major = parseInt(hostProcess()?.versions?.node ?? '');
  const quoted = major > 20 ? lines.slice(0, 1) : lines;
  replaceMessage(error as Error, `${FALSY}\n\n  ${quoted.join('\n  ')}\n`);
}

export function replaceMessage(error: Error, next: string): void {
  const { message, stack } = error;
  Reflect.defineProperty(error, 'message', { value: next, writable: true, configurable: true });
  // The stack repeats the message, and is what Node and most runners print.
  if (typeof stack !== 'string') return;
  const nextStack = message
    ? stack.replace(message, () => next)
    : stack.replace(/^.*/, (name) => `${name}: ${next}`);
  Reflect.set(error, 'stack', nextStack);
}
