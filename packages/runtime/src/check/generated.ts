// What compiled code calls besides the check itself. It reaches these as properties of the function
// that the user imported, so that the transform has no import to add.
import { buildFailure } from '../report/failure/build.js';
import { installFullReports } from '../report/failure/full-reports.js';
import { format } from '../report/render/format.js';
import { scopeChain } from '../scope/scope.js';
import { state } from '../scope/state.js';
import { isSite } from '../site/head.js';
import { takeNote } from './notes.js';

const identity = (value: unknown): unknown => value;

/** `a?.b.c` becomes `__link(v = a)?.(v.b.c)`, whose links can be captured one by one. */
export function __link(value: unknown): typeof identity | undefined {
  return value === null || value === undefined ? undefined : identity;
}

/** Sees each error that leaves a statement with a check. `site` is set only while a condition runs. */
export function __threw(error: unknown, site: unknown, ...slots: unknown[]): never {
  if (isSite(site)) {
    const listener = scopeChain().find((scope) => scope.threw);
    listener?.threw?.(error, () =>
      format(buildFailure({ kind: 'check', results: [], site, slots, threw: true }, __threw)),
    );
  }
  // Thrown from here, since Node prints the line of the last `throw` above an uncaught error.
  throw error;
}

/** Sees a value whose truth a condition tests, and then the whole condition. See `unawaited.ts`. */
export function __tested(value: unknown, condition: string, role: string): unknown {
  return state.tested?.(value, condition, role) ?? value;
}

/** Makes an assertion fit for code in any mode. */
export function withEntryPoints<Assertion extends object>(assertion: Assertion): Assertion {
  installFullReports();
  return Object.defineProperties(assertion, {
    __link: { value: __link },
    __note: { value: takeNote },
    __tested: { value: __tested },
    __threw: { value: __threw },
  });
}
