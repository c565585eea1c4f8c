// The errors that led to an error: its `cause` chain, and the `errors` of each `AggregateError`.
import { type Class, isClass, isInstance, isObject } from '../base/realms.js';
import { classNames, orUndefined } from '../base/reflect.js';
import { isThenable } from '../base/thenable.js';
import { listing } from '../diff/list.js';
import { errorText } from '../print/error-text.js';
import { wrongArgument } from './arguments.js';
import { definePredicate } from './define.js';
import { errorTest, type Mismatch, requireDescription } from './error-fit.js';

interface Link {
  error: unknown;
  /** The step from the error before it, as in `.cause`. */
  step: string;
  from: Link | undefined;
  mismatch?: Mismatch;
}

/**
 * Whether an error fits `want`, or one in its `cause` chain or among the `errors` of an
 * `AggregateError` does. `want` is as for `throws`.
 *
 * @example
 * check(causedBy(error, { code: 'ENOENT' }));
 */
export const causedBy: (error: unknown, want: unknown) => boolean = /* @__PURE__ */ definePredicate(
  (error: unknown, want: unknown) => {
    if (want === undefined) throw wrongArgument('causedBy', 'a description of the cause', want);
    const test = errorTest(want);
    const tried: Link[] = [];
    for (const link of linksOf('causedBy', error)) {
      const mismatch = test(link.error);
      if (!mismatch) return { result: true, links: [link] };
      tried.push({ ...link, mismatch });
    }
    const errors = tried.map((link) => link.error);
    requireDescription('causedBy', want, errors);
    return { result: false, links: tried };
  },
  ({ result, seen, printer }) => {
    const describe = (link: Link): string => {
      const values = link.mismatch?.inBrief?.(printer);
      const parts = [pathTo(link), errorText(link.error, printer), values && `(${values})`];
      return parts.filter(Boolean).join(' ');
    };
    return listing(result ? 'This fits:' : 'None of these fits:', seen.links, describe, printer);
  },
);

/**
 * The first instance of `type` among an error and the errors that {@link causedBy} tries, nearest
 * first, or `undefined` if there is none.
 *
 * @example
 * const cause = unwrap(findCause(error, HttpError));
 * check(cause.status === 404);
 */
export function findCause<Cause>(error: unknown, type: Class<Cause>): Cause | undefined {
  if (!isClass(type)) throw wrongArgument('findCause', 'a class as its second argument', type);
  for (const link of linksOf('findCause', error))
    if (orUndefined(() => isInstance(link.error, type))) return link.error as Cause;
  return undefined;
}

/** The error, then its causes, nearest first and each once. */
function* linksOf(caller: string, error: unknown): Generator<Link> {
  if (typeof error === 'function' || orUndefined(() => isThenable(error)))
    throw wrongArgument(caller, 'an error, such as caught(fn) returns', error);
  const links = new Map<unknown, Link>([[error, { error, step: '', from: undefined }]]);
  for (const link of links.values()) {
    yield link;
    for (const [step, cause] of causesOf(link.error)) {
      if (!links.has(cause)) links.set(cause, { error: cause, step, from: link });
    }
  }
}

function causesOf(error: unknown): [step: string, cause: unknown][] {
  if (!isObject(error)) return [];
  // What cannot be read, such as a revoked proxy, ends its own branch and no other.
  const cause = orUndefined(() => (error as Error).cause);
  const inner = orUndefined((): unknown[] => {
    const errors = classNames(error).includes('AggregateError') && (error as AggregateError).errors;
    return Array.isArray(errors) ? errors : [];
  });
  const causes = (inner ?? []).map((one, index): [string, unknown] => [`.errors[${index}]`, one]);
  return cause === undefined ? causes : [['.cause', cause], ...causes];
}

/** The last steps of a longer path say enough. */
const STEPS = 8;

function pathTo(link: Link | undefined, room = STEPS): string {
  if (!link?.from) return '';
  return room === 0 ? '…' : pathTo(link.from, room - 1) + link.step;
}
