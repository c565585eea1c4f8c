// Follows the clues through the trace: where a wrong value was made, and where a missing one was lost.
import type { CallId, StepId, ValueId } from '../trace/format.js';
import { type Clue, holding, type Holds } from './clues.js';
import type { FailingAssertion } from './failing-assertion.js';
import type { TraceIndex } from './trace-index.js';

/** A step that stands out for the value that it had. */
export interface Sighting {
  step: StepId;
  clue: Clue;
}

/** Where the code under test first had a value, unless it was given it. */
export function findOrigin(
  index: TraceIndex,
  assertion: FailingAssertion,
  clue: Clue,
): Sighting | undefined {
  const holds = holding(index, [clue]);
  const [first] = stepsWith(index, assertion, clue, holds);
  if (first === undefined) return undefined;
  const step = causeOfChange(index, first) ?? first;

  const wasGiven = (call: CallId): boolean => {
    const { arguments: values, this: receiver } = index.call(call);
    return [...values, receiver].some((value) => holds(value));
  };
  const { call } = index.step(step);
  const callers = index.callersOf(index.hostOf(call));
  if ([call, ...callers].some(wasGiven)) return undefined;

  // The function that the test called puts the whole result together, wherever its fault lies.
  const isOutermost = !callers.some((caller) => index.isUnderTest(caller));
  const isWhole = !clue.partial && clue.key === undefined;
  return { step, clue: isOutermost && isWhole ? { ...clue, broad: true } : clue };
}

/** Where the code under test last read a value itself, and not just an object that holds it. */
export function findLoss(
  index: TraceIndex,
  assertion: FailingAssertion,
  clue: Clue,
): Sighting | undefined {
  const step = stepsWith(index, assertion, clue, holding(index, [clue])).findLast(
    (id) => !index.value(index.step(id).value as ValueId).parts,
  );
  return step === undefined ? undefined : { step, clue };
}

function stepsWith(
  index: TraceIndex,
  assertion: FailingAssertion,
  clue: Clue,
  holds: Holds,
): StepId[] {
  return [...index.trace.steps.keys()].filter((id) => {
    const { call, value } = index.step(id);
    const name = clue.key && index.sourceOf(index.siteOf(id));
    return holds(value, name) && index.isUnderTest(call) && assertion.leadsUp(call);
  });
}

/** A change to an object is seen after the call that made it. This is the last write in that call. */
function causeOfChange(index: TraceIndex, id: StepId): StepId | undefined {
  if (index.siteOf(id).kind !== 'change') return undefined;
  const callee = index
    .childrenOf(index.step(id).call)
    .findLast((child) => index.call(child).start < id);
  const from = callee === undefined ? undefined : index.call(callee).from;
  if (callee === undefined || from === undefined) return undefined;
  const { statement = index.step(from).site } = index.siteOf(from);
  if (statement !== index.siteOf(id).statement) return undefined;
  return index.stepsOf(callee).findLast((step) => index.siteOf(step).kind === 'write');
}
