import type { Class } from '../base/realms.js';
import { isThenable } from '../base/thenable.js';
import { ran } from '../check/bare-assertions.js';
import { errorAt } from '../check/fail.js';
import { suspect } from '../check/suspect.js';
import { activeProfile, PRODUCTION } from '../report/profiles.js';
import type { Printer } from '../model/printer.js';
import { MAY_BE_WANT } from '../site/flags.js';
import { TEXT_ONLY_CALL } from '../site/format.js';
import { readPlace } from '../site/place.js';
import { SUSPICIONS } from '../site/suspicions.js';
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
export function caught(
  fn: () => unknown,
  type?: Class,
  mark?: unknown,
  encoded?: unknown,
): unknown {
  if (typeof fn !== 'function') throw wrongArgument('caught', 'a function to call', fn);
  if (type !== undefined && typeof type !== 'function') {
    throw wrongArgument('caught', 'a class as its second argument', type);
  }
  const place = typeof encoded === 'string' ? readPlace(encoded) : undefined;
  if (type === undefined && place?.flags.includes(MAY_BE_WANT))
    suspect(`${place.sources[1]} ${SUSPICIONS.anyError}`, place);
  const test = errorTest(type);
  const conclude = (ending: Ending, isLater: boolean): void => {
    ran(undefined);
    const judged = judge(ending, test);
    if (judged.result) return;
    const textOnly = mark === TEXT_ONLY_CALL;
    const reason = (printer: Printer): string =>
      textOnly ? withoutValues(ending, isLater) : explainEnding(judged, isLater, printer);
    const failure = activeProfile(PRODUCTION).buildFailure(
      {
        kind: 'must',
        results: [false],
        site: undefined,
        slots: [],
        reason,
        needsNoSite: true,
        textOnly,
      },
      caught,
    );
    const text = place?.text ?? `caught(…${type ? `, ${type.name}` : ''})`;
    const position = place && { file: place.file, line: place.line, column: place.column };
    const error = errorAt(
      { ...failure, ...position, text },
      isLater ? conclude : caught,
      PRODUCTION,
    );
    if (ending.failed) Object.defineProperty(error, 'cause', { value: ending.value });
    throw error;
  };
  const ending = endingOf(fn);
  if (ending.failed || !isThenable(ending.value)) {
    conclude(ending, false);
    return ending.value;
  }
  return laterEndingOf(ending.value).then((later) => {
    conclude(later, true);
    return later.value;
  });
}

function withoutValues({ failed }: Ending, isLater: boolean): string {
  if (!failed) return `It did not ${isLater ? 'reject' : 'throw'}.`;
  return `It ${isLater ? 'rejected with' : 'threw'} something of another class.`;
}
