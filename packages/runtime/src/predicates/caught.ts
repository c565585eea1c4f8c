import type { Class } from '../base/realms.js';
import { isThenable } from '../base/thenable.js';
import { ran } from '../check/assertions.js';
import { errorAt } from '../check/fail.js';
import { buildFailure } from '../failure/build.js';
import { currentSettings } from '../scope/current-settings.js';
import { wrongArgument } from './arguments.js';
import { errorTest } from './error-fit.js';
import { type Ending, endingOf, explainEnding, judge, laterEndingOf } from './errors.js';

/**
 * Returns what `fn` throws, or a promise of it where `fn` returns one. Fails hard when `fn` throws
 * nothing, or something that is not an instance of `type`.
 *
 * @example
 * const error = caught(() => parse('{'), ParseError);
 * check(error.line === 1);
 */
export function caught<Result, Thrown = unknown>(
  fn: () => Result,
  type?: Class<Thrown>,
): [Result] extends [never]
  ? Thrown
  : 0 extends 1 & Result
    ? Thrown
    : Result extends PromiseLike<unknown>
      ? Promise<Thrown>
      : Thrown;
export function caught(fn: () => unknown, type?: Class): unknown {
  if (typeof fn !== 'function') throw wrongArgument('caught', 'a function to call', fn);
  if (type !== undefined && typeof type !== 'function') {
    throw wrongArgument('caught', 'a class as its second argument', type);
  }
  const test = errorTest(type);
  const conclude = (ending: Ending, isLater: boolean): unknown => {
    ran(undefined);
    const judged = judge(ending, test);
    if (judged.result) return ending.value;
    const failure = {
      ...buildFailure({ kind: 'must', results: [false], site: undefined, slots: [] }, caught),
      text: `caught(…${type ? `, ${type.name}` : ''})`,
      explanations: [{ text: explainEnding(judged, isLater, currentSettings()) }],
    };
    const error = errorAt(failure, isLater ? conclude : caught);
    if (ending.failed) Object.defineProperty(error, 'cause', { value: ending.value });
    throw error;
  };
  const ending = endingOf(fn);
  if (ending.failed || !isThenable(ending.value)) return conclude(ending, false);
  return laterEndingOf(ending.value).then((later) => conclude(later, true));
}
