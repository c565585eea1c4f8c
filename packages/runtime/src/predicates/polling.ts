import { type OptionRules, type Rule, validateOptions } from '../base/options.js';
import { count } from '../diff/count.js';
import { show } from '../print/printer.js';
import { wrongArgument } from './arguments.js';
import { type Attempt, describeAttempt, runAttempt } from './attempt.js';
import { clock } from '../base/clock.js';
import { definePredicate, type PredicateContext } from './define.js';

/** The options of {@link eventually} and {@link always}. Times are real milliseconds. */
export interface PollOptions {
  /** How long to keep trying. Default: 1000. */
  timeout?: number;
  /** The pause between attempts. Default: 20. */
  interval?: number;
  /** Stops the polling, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

type Poll = (fn: () => unknown, options?: PollOptions) => Promise<boolean>;

/**
 * Whether `fn` gives something truthy before the timeout. An attempt that throws, or in which a
 * check fails, counts as false.
 *
 * @example
 * check(await eventually(() => queue.size === 0, { timeout: 2000 }));
 */
export const eventually: Poll = /* @__PURE__ */ definePredicate(
  (fn: () => unknown, options?: PollOptions) => poll('eventually', fn, options),
  explainPolling,
);

/**
 * Whether `fn` gives something truthy at every attempt until the timeout.
 *
 * @example
 * check(await always(() => outbox.length === 0, { timeout: 200 }));
 */
export const always: Poll = /* @__PURE__ */ definePredicate(
  (fn: () => unknown, options?: PollOptions) => poll('always', fn, options),
  explainPolling,
);

interface Polled {
  result: boolean;
  /** What happened, up to the details of the last attempt. */
  summary: string;
  /** The last attempt that finished. */
  last: Attempt | undefined;
  hung: boolean;
}

async function poll(
  name: 'eventually' | 'always',
  fn: () => unknown,
  options: PollOptions = {},
): Promise<Polled> {
  if (typeof fn !== 'function') throw wrongArgument(name, 'a function to call again', fn);
  validateOptions(name, options, RULES, show);
  const { timeout = 1000, interval = 20, signal } = options;
  const goal = name === 'eventually';
  const start = clock.now();
  const left = (): number => timeout - (clock.now() - start);
  let last: Attempt | undefined;
  for (let number = 1; ; number++) {
    signal?.throwIfAborted();
    // An attempt that starts near the end still gets time to finish. A slow one must not fail `always`.
    const patience = Math.max(goal ? left() : timeout, interval, GRACE);
    const current = await runAttempt(fn, number, (ending) => wait(patience, signal, ending));
    if (!current) {
      const summary = `Attempt ${number} had not finished when the ${timeout} ms were over.`;
      return { result: false, summary, last, hung: true };
    }
    last = current;
    if (last.held === goal) {
      const elapsed = Math.round(clock.now() - start);
      const summary = `It ${goal ? 'held' : 'did not hold'} at attempt ${number}, after ${elapsed} ms.`;
      return { result: goal, summary, last, hung: false };
    }
    if (left() <= 0) {
      // The checks in a callback that returns nothing may all have held.
      const never = !last.failed && last.value === undefined ? 'never returned true' : 'never held';
      const summary = `It ${goal ? never : 'always held'} in ${timeout} ms (${count(number, 'attempt')}).`;
      return { result: !goal, summary, last, hung: false };
    }
    await wait(Math.min(interval, Math.ceil(left())), signal);
  }
}

const GRACE = 50;
/** A longer delay overflows a timer, which then fires at once. */
const LONGEST = 2_147_483_647;

const MILLISECONDS: Rule = {
  wanted: 'a number of milliseconds from 0 to 2147483647',
  accepts: (value) => typeof value === 'number' && value >= 0 && value <= LONGEST,
};
const RULES: OptionRules<PollOptions> = {
  timeout: MILLISECONDS,
  interval: MILLISECONDS,
  signal: {
    wanted: 'an AbortSignal',
    accepts: (value) => typeof (value as AbortSignal | null)?.throwIfAborted === 'function',
  },
};

/** Waits for `early`, or for `delay` at most. Leaves no timer or listener behind. */
async function wait<Value>(
  delay: number,
  signal: AbortSignal | undefined,
  early?: Promise<Value>,
): Promise<Value | undefined> {
  signal?.throwIfAborted();
  let end!: (value?: Value) => void;
  const ended = new Promise<Value | undefined>((resolve) => (end = resolve));
  const stop = (): void => end();
  const cancel = clock.after(delay, stop);
  signal?.addEventListener('abort', stop);
  void early?.then(end);
  const value = await ended;
  cancel();
  signal?.removeEventListener('abort', stop);
  signal?.throwIfAborted();
  return value;
}

function explainPolling(context: PredicateContext<[() => unknown, PollOptions?], Polled>): string {
  const { summary, last, hung } = context.seen;
  const isLiteral = /^(async\s*)?(function\b|(\([^)]*\)[^=(]*|[\w$]+\s*)=>)/.test(
    context.sources[0] ?? '',
  );
  const detail = last && describeAttempt(last, isLiteral && !hung, context.printer);
  return detail ? `${summary}\n${detail}` : summary;
}
