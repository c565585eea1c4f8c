// Values of different rounds of a loop would not add up, so a listing shows each loop in one round.
import type { CallId, Range, Site, StepId } from '../trace/format.js';
import { distinctions } from './distinction.js';
import type { Evidence } from './evidence.js';
import type { PlacedNote } from './notes.js';
import { best, encloses, groupBy, type TraceIndex } from './trace-index.js';

/** Keeps one round of each loop and one call of each callback, the outer ones being chosen first. */
export function chooseRounds(
  evidence: Evidence,
  all: StepId[],
  interest: (step: StepId) => number,
): { steps: StepId[]; rounds: PlacedNote[] } {
  const { index } = evidence;
  const loops = new Set<Range>();
  for (const step of all) {
    const { call } = index.step(step);
    if (index.siteOf(step).kind === 'round') loops.add(index.siteOf(step));
    if (index.hostOf(call) !== call) loops.add(index.functionOf(call));
  }

  let steps = all;
  const rounds: PlacedNote[] = [];
  for (const loop of [...loops].sort((a, b) => a.start - b.start || b.end - a.end)) {
    const found =
      'parameters' in loop
        ? callbackRounds(index, steps, loop)
        : loopRounds(index, steps, loop as Site);
    const whole = found.filter(({ complete }) => complete);
    // The round in which a test was stopped is only a part of one.
    const isCutShort =
      whole.length > 1 &&
      index.trace.failure.kind === 'stopped' &&
      whole.at(-1)?.steps.at(-1) === all.at(-1);
    const eligible = isCutShort ? whole.slice(0, -1) : whole;
    const points = distinctions(evidence, eligible);
    // Of equals the first is shown: what a round gets wrong, the later ones carry along.
    const inOrder = [...eligible.entries()];
    const [, chosen] =
      best(
        isCutShort ? inOrder : inOrder.reverse(),
        ([at, round]) => worthOf(index, round.steps, interest) + (points[at] as number),
      ) ?? [];
    if (!chosen) continue;
    const dropped = new Set(found.flatMap((round) => (round === chosen ? [] : round.steps)));
    steps = steps.filter((step) => !dropped.has(step));
    const starts = whole.map((round) => round.steps[0] as StepId);
    const head = 'parameters' in loop ? undefined : (loop as Site).statement;
    const uncounted = index.trace.gaps.some(
      ({ before }) => (all[0] ?? 0) < before && before <= (all.at(-1) ?? 0),
    );
    if (starts.length > 1) {
      rounds.push({
        line: head === undefined ? loop.line : index.site(head).line,
        note: {
          kind: 'round',
          round: found.indexOf(chosen) + 1,
          rounds: starts.length,
          starts,
          loop,
          uncounted,
        },
      });
    }
  }
  return { steps, rounds };
}

/** The way that a round took and the values that it had each count once, however long it is. */
function worthOf(index: TraceIndex, steps: StepId[], interest: (step: StepId) => number): number {
  const kinds = groupBy(steps, (step) => index.step(step).value === undefined);
  return [...kinds.values()].reduce(
    (sum, some) => sum + interest(best(some, interest) as StepId),
    0,
  );
}

interface Round {
  steps: StepId[];
  /** False for the test of a loop's condition that ended the loop. */
  complete: boolean;
}

/** A round is the steps of a loop's head, and then those of its body. */
function loopRounds(index: TraceIndex, steps: StepId[], body: Site): Round[] {
  const rounds: Round[] = [];
  let head: StepId[] = [];
  for (const step of steps) {
    const site = index.siteOf(step);
    if (site === body) {
      rounds.push({ steps: [...head, step], complete: true });
      head = [];
    } else if (encloses(body, site)) rounds.at(-1)?.steps.push(step);
    else if (site.statement !== undefined && site.statement === body.statement) {
      // The variables of a `for…of` are written just after their round has begun.
      const current = rounds.at(-1)?.steps;
      const hasJustBegun =
        current?.at(-1) === step - 1 && index.siteOf(step - 1).statement === body.statement;
      (hasJustBegun && site.kind === 'write' ? current : head).push(step);
    }
  }
  return [...rounds, { steps: head, complete: false }];
}

function callbackRounds(index: TraceIndex, steps: StepId[], callback: Range): Round[] {
  const callOf = (step: StepId): CallId | undefined => {
    let call: CallId | undefined = index.step(step).call;
    while (call !== undefined && index.functionOf(call) !== callback)
      call = index.call(call).parent;
    return call;
  };
  const inside = steps.filter((step) => {
    const owner = index.functionOf(index.step(step).call);
    return encloses(callback, owner);
  });
  return [...groupBy(inside, callOf).values()].map((steps) => ({ steps, complete: true }));
}
