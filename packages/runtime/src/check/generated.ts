// What compiled code calls besides the check itself. It reaches these as properties of the function
// that the user imported, so that the transform has no import to add.
import { PRODUCTION } from '../report/profiles.js';
import { runningThrowLog } from '../scope/scope.js';
import { state } from '../scope/state.js';
import { isSite } from '../site/head.js';
import { takeNote } from './notes.js';

const identity = (value: unknown): unknown => value;

/** `a?.b.c` becomes `__link(v = a)?.(v.b.c)`, whose links can be captured one by one. */
export function __link(value: unknown): typeof identity | undefined {
  return value === null || value === undefined ? undefined : identity;
}

/** Takes the note of the predicate that returned last. */
export const __note: () => unknown = takeNote;

/** Sees each error that leaves a statement with a check. `site` is set only while a condition runs. */
export function __threw(error: unknown, site: unknown, ...slots: unknown[]): never {
  if (isSite(site)) runningThrowLog()?.threw(error, site, slots);
  // Thrown from here, since Node prints the line of the last `throw` above an uncaught error.
  throw error;
}

/** Sees a value whose truth a condition tests, and then the whole condition. See `notes.ts`. */
export function __tested(value: unknown, condition: string, role: string): unknown {
  return state.tested?.(value, condition, role) ?? value;
}

/** Makes an assertion fit for code in any mode. */
export function withEntryPoints<Assertion extends object>(assertion: Assertion): Assertion {
  state.hasChecks = true;
  state.reporter ??= PRODUCTION;
  return Object.defineProperties(assertion, {
    __link: { value: __link },
    __note: { value: __note },
    __tested: { value: __tested },
    __threw: { value: __threw },
  });
}
