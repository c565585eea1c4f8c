// `checkmust/upgrade`: what compiled code imports for another library's assertions. Not for users.
import { __threw as conditionThrew } from './check/generated.js';
import { takeNote } from './check/notes.js';
import { buildFailure } from './failure/build.js';
import { format } from './render/format.js';
import { isSite, isUnreached } from './site/decode.js';

export { __link } from './check/generated.js';

export const __note: () => unknown = takeNote;

/** Node finds this text by reading the source file, at a place that the rewrite has moved. */
const FALSY = 'The expression evaluated to a falsy value:';

/**
 * Adds the diagram to the error of a failed assertion, and throws the same error. `last` is the
 * call's last argument, or still a site if it was an argument that threw.
 */
export function __threw(error: unknown, site: unknown, last: unknown, ...slots: unknown[]): never {
  if (isUnreached(last, site)) conditionThrew(error, site, ...slots);
  // An error given as the message is the user's own, and may be thrown again elsewhere.
  if (isSite(site) && error !== last) addDiagram(error, site, slots);
  throw error;
}

function addDiagram(error: unknown, site: string, slots: unknown[]): void {
  try {
    const { message, stack, generatedMessage, operator } = error as Record<string, unknown>;
    if (typeof message !== 'string') return;
    const failure = buildFailure({ kind: 'assert', results: [], site, slots }, __threw);
    const namesSource =
      generatedMessage === true &&
      operator === '==' &&
      /^(\S+ == true$|The expression)/.test(message);
    const kept = namesSource ? `${FALSY}\n\n  ${failure.text}` : message.trimEnd();
    const report = format({ ...failure, tag: '' }, { color: false });
    const longer = kept ? `${kept}\n\n${report}` : report;
    Reflect.defineProperty(error as object, 'message', {
      value: longer,
      writable: true,
      configurable: true,
    });
    // The stack repeats the message, and is what Node and most runners print.
    if (typeof stack === 'string') {
      const longerStack = message
        ? stack.replace(message, () => longer)
        : stack.replace(/^.*/, (name) => `${name}: ${longer}`);
      Reflect.set(error as object, 'stack', longerStack);
    }
  } catch {
    // The assertion's own error matters more than the diagram.
  }
}
