// Where a test came to its end, if not at an assertion: at an error, in a wait or in a loop.
import type { Call, StepId, ValueId } from '../trace/format.js';
import type { FailingAssertion } from './failing-assertion.js';
import type { TraceIndex } from './trace-index.js';

/** Where a test that never ended was waiting, the innermost wait first. */
export function findWaits(index: TraceIndex): StepId[] {
  const { failure, waiting, steps } = index.trace;
  // A test that was stopped may have been busy, with its callers waiting for it.
  const isIdle = waiting.includes(steps.length - 1);
  if (failure.kind !== 'timeout' && !(failure.kind === 'stopped' && isIdle)) return [];
  const callers = new Set(waiting.flatMap((step) => index.callersOf(index.step(step).call)));
  const isOuter = (step: StepId): number => Number(callers.has(index.step(step).call));
  return waiting.toSorted(
    (a, b) => isOuter(a) - isOuter(b) || index.step(b).call - index.step(a).call,
  );
}

export function findEnding(
  index: TraceIndex,
  assertion: FailingAssertion,
  waits: StepId[],
): StepId | undefined {
  const { kind } = index.trace.failure;
  if (kind === 'assertion' || kind === 'exception') return findThrow(index, assertion);
  return waits[0] ?? findBusyStep(index);
}

/** A test that is busy stops at any step. What keeps it busy is the innermost loop that is still on. */
function findBusyStep(index: TraceIndex): StepId | undefined {
  const { steps, failure } = index.trace;
  const last = steps.at(-1);
  if (!last) return undefined;
  // Not every unfinished call: when the stack overflows, the deepest ones cannot record their end.
  const running = new Set(
    [last.call, ...index.callersOf(last.call)].filter(
      (call) => index.call(call).outcome === 'unfinished',
    ),
  );
  const round = steps.findLastIndex(
    ({ call, site }) => index.site(site).kind === 'round' && running.has(call),
  );
  if (round >= 0) return round;
  return failure.kind === 'stopped' && running.has(last.call) ? steps.length - 1 : undefined;
}

/** An error that reached the test was thrown by each call on its way. The first to end is its source. */
function findThrow(index: TraceIndex, assertion: FailingAssertion): StepId | undefined {
  const { calls, failure } = index.trace;
  const throwers = [...calls.entries()].filter(
    ([, call]) => call.outcome === 'threw' && call.result !== undefined,
  );
  const outOfTheCode = throwers.findLast(([id, { parent }]) => {
    const isEntry = parent === undefined || !index.isUnderTest(parent);
    return isEntry && index.isUnderTest(id) && assertion.leadsUp(id);
  });
  const last = outOfTheCode ?? (failure.kind === 'exception' ? throwers.at(-1) : undefined);
  if (!last) return undefined;

  const errorOf = ({ result }: Call): number | string =>
    index.value(result as ValueId).identity ?? `value ${result}`;
  const [[source] = last] = throwers
    .filter(([, call]) => errorOf(call) === errorOf(last[1]))
    .sort(([a, first], [b, second]) => first.end - second.end || b - a);
  return index.stepsOf(index.hostOf(source)).findLast((id) => index.step(id).call === source);
}
