// The part of a failure that needs no value: what failed, where, and the caller's message.
import { isThenable } from '../../base/thenable.js';
import type { Failure } from '../../model/failure.js';
import type { Evaluation } from '../../model/profile.js';
import { scopeChain } from '../../scope/scope.js';
import type { SiteHead } from '../../site/head.js';

export function outlineFailure({ kind, results, place }: Evaluation, site?: SiteHead): Failure {
  const {
    tag = '',
    file = '',
    line = 0,
    column = 0,
    source = '',
    text = '',
  } = { ...place, ...site };
  const isPromise = results.length === 1 && isThenable(results[0]);
  return {
    kind,
    tag,
    file,
    line,
    column,
    source,
    text,
    values: [],
    path: scopeChain()
      .reverse()
      .flatMap((scope) => scope.name ?? []),
    variables: [],
    context: [],
    explanations: isPromise ? [{ text: 'The condition is a promise. Add await.' }] : [],
  };
}

/** A number is no message: it is the index that `forEach(must)` passes. */
export function writeMessage(
  message: unknown,
  show: (value: unknown) => string,
): string | undefined {
  if (typeof message === 'number') return undefined;
  let given = message;
  try {
    if (typeof message === 'function') given = (message as () => unknown)();
  } catch (error) {
    return `(the message function threw ${show(error)})`;
  }
  return typeof given === 'string' || given === undefined ? given : show(given);
}
