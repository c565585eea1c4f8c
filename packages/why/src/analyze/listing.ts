// The source of one call, line by line, with what happened on each line.
import type { CallId, Range, Site, StepId, ValueId } from '../trace/format.js';
import type { Evidence } from './evidence.js';
import { best, encloses, groupBy, type TraceIndex } from './trace-index.js';

export type Note =
  | { kind: 'read' | 'wrote'; name: string; value: ValueId }
  | { kind: 'condition' | 'returned' | 'threw' | 'caught'; value: ValueId }
  | { kind: 'round'; round: number; rounds: number }
  | { kind: 'waiting' };

export interface ListedLine {
  line: number;
  text: string;
  /**
   * - `ran`, `not-run`: in this call.
   * - `other-round`: it ran in this call, but not in the round of its loop that is shown.
   * - `no-code`: a blank line, a comment or closing brackets.
   * - `inner`: it belongs to an inner function, whose calls have listings of their own.
   */
  status: 'ran' | 'not-run' | 'other-round' | 'no-code' | 'inner';
  /** In the order in which they happened. */
  notes: Note[];
  /** How much the line deserves to be seen, where not all of them can be. */
  weight: number;
}

const NO_CODE = /^\s*(\/\/.*|\/\*.*|\*(\s.*|\/)?|[\s)\]};,]*)$/;

/**
 * Values of different rounds of a loop would not add up, so each loop is shown in one round: the one
 * that has the step `wanted`, or else the one with the most evidence.
 */
export function listCall(evidence: Evidence, call: CallId, wanted?: StepId): ListedLine[] {
  const { index } = evidence;
  const host = index.hostOf(call);
  const range = index.functionOf(host);
  const interest = (step: StepId): number =>
    evidence.interest(step) +
    (step === wanted ? 10 : 0) +
    (call !== host && index.step(step).call === call ? 20 : 0);

  const all = index.stepsOf(host);
  const { steps, rounds } = chooseRounds(index, all, interest);
  const notes = groupBy([...rounds, ...notesOf(evidence, steps)], ({ line }) => line);
  const stepsByLine = groupBy(steps, (step) => lineOf(index, step));
  const statusOf = statuses(index, host, steps);

  return index
    .linesOf(range.file)
    .slice(range.line - 1, range.endLine)
    .map((text, offset) => {
      const line = range.line + offset;
      const own = (notes.get(line) ?? []).map(({ note }) => note);
      const status = NO_CODE.test(text) && own.length === 0 ? 'no-code' : statusOf(line);
      const weight =
        Math.max(0, ...(stepsByLine.get(line) ?? []).map(interest)) +
        (status === 'ran' ? 0.3 : 0) +
        (own.some(({ kind }) => kind === 'condition' || kind === 'returned') ? 0.15 : 0) +
        0.6 * evidence.wordMatch(range.file, line) +
        (evidence.isChanged(range.file, line) ? 1.5 : 0);
      return { line, text, status, notes: own, weight };
    });
}

/** A branch counts for the line of its condition, where the choice was made. */
function lineOf(index: TraceIndex, step: StepId): number {
  const site = index.siteOf(step);
  return site.kind === 'branch' && site.condition !== undefined && site.when !== 'case'
    ? index.site(site.condition).line
    : site.line;
}

interface PlacedNote {
  line: number;
  note: Note;
}

/** Keeps one round of each loop and one call of each callback, the outer ones being chosen first. */
function chooseRounds(
  index: TraceIndex,
  all: StepId[],
  interest: (step: StepId) => number,
): { steps: StepId[]; rounds: PlacedNote[] } {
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
    const chosen = best(
      found.filter(({ complete }) => complete),
      (round) => round.steps.reduce((most, step) => Math.max(most, interest(step)), 0),
    );
    if (!chosen) continue;
    const dropped = new Set(found.flatMap((round) => (round === chosen ? [] : round.steps)));
    steps = steps.filter((step) => !dropped.has(step));
    const count = found.filter(({ complete }) => complete).length;
    const head = 'parameters' in loop ? undefined : (loop as Site).statement;
    if (count > 1) {
      rounds.push({
        line: head === undefined ? loop.line : index.site(head).line,
        note: { kind: 'round', round: found.indexOf(chosen) + 1, rounds: count },
      });
    }
  }
  return { steps, rounds };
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
    else if (site.statement !== undefined && site.statement === body.statement) head.push(step);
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

function notesOf(evidence: Evidence, steps: StepId[]): PlacedNote[] {
  const { index } = evidence;
  const latest = new Map(steps.map((step) => [index.step(step).site, step]));
  const kept = [...latest.values()].sort((a, b) => a - b);
  const byStatement = groupBy(kept, (step) => index.siteOf(step).statement);

  return kept.flatMap((step): PlacedNote[] => {
    const site = index.siteOf(step);
    const { value } = index.step(step);
    const at = (note: Note): PlacedNote[] => [{ line: site.line, note }];
    if (site.kind === 'await' && index.trace.waiting.includes(step)) return at({ kind: 'waiting' });
    if (value === undefined) return [];
    const name = index.sourceOf(site);
    const others = (byStatement.get(site.statement) ?? []).filter((other) => other !== step);

    switch (site.kind) {
      case 'operand':
        return isWorthShowing(index, step, others) ? at({ kind: 'read', name, value }) : [];
      case 'write':
      case 'change':
        return index.value(value).type === 'function' ? [] : at({ kind: 'wrote', name, value });
      case 'condition':
        if (!isOperandOfLogic(index, site)) return at({ kind: 'condition', value });
        return isComparison(name) || !isWorthShowing(index, step, others)
          ? []
          : at({ kind: 'read', name, value });
      case 'return':
        // A constructor's result is recorded at its closing brace.
        return name === '}' ? [] : at({ kind: 'returned', value });
      case 'throw':
        return at({ kind: 'threw', value });
      case 'catch':
        return at({ kind: 'caught', value });
      default:
        return [];
    }
  });
}

/** The left side of `&&`, `||` or `??` is a condition to the trace, but an operand to a reader. */
function isOperandOfLogic(index: TraceIndex, { file, end }: Site): boolean {
  return /^[\s)]*(&&|\|\||\?\?)/.test(index.file(file).text.slice(end, end + 100));
}

/** Whether an expression is made of operands that are shown themselves, as `a > b` and `!a` are. */
function isComparison(source: string): boolean {
  let outside = source;
  for (let last = ''; last !== outside;) {
    [last, outside] = [outside, outside.replace(/\([^()]*\)|\[[^[\]]*\]/g, '')];
  }
  return /^!|[<>=&|]|\?\?| (in|instanceof) /.test(outside);
}

/** An operand is left out where another value of its statement says as much. */
function isWorthShowing(index: TraceIndex, step: StepId, others: StepId[]): boolean {
  const site = index.siteOf(step);
  const value = index.step(step).value as ValueId;
  const { type } = index.value(value);
  if (type === 'function') return false;
  return !others.some((other) => {
    const around = index.siteOf(other);
    if (around.kind === 'condition') {
      return (
        type === 'boolean' &&
        around.start === site.start - 1 &&
        around.end === site.end &&
        !isOperandOfLogic(index, around)
      );
    }
    const isResult = around.kind === 'write' || around.kind === 'return';
    return isResult && index.step(other).value === value && index.sourceOf(site).endsWith(')');
  });
}

/** A line has the status of the innermost statement or branch in which its code starts. */
function statuses(
  index: TraceIndex,
  host: CallId,
  shown: StepId[],
): (line: number) => ListedLine['status'] {
  const range = index.functionOf(host);
  const ranAtAll = new Set(index.stepsOf(host).map((step) => index.siteOf(step)));
  const ranHere = new Set(shown.map((step) => index.siteOf(step)));
  const listed = new Set([...ranAtAll].map((site) => site.function));
  const { text } = index.file(range.file);
  const startsItsLine = (site: Site): boolean =>
    /(^|[\n\r])[\s?:&|(]*(\}\s*)?(else\s*)?$/.test(
      text.slice(Math.max(site.start - 200, 0), site.start),
    );

  const byLine = new Map<number, ListedLine['status']>();
  const sites = index
    .sitesWithin(range)
    .map((id) => index.site(id))
    .filter(
      ({ kind, start, end }) =>
        ['statement', 'branch', 'round', 'catch'].includes(kind) && start < end,
    )
    .sort((a, b) => b.end - b.start - (a.end - a.start));
  for (const site of sites) {
    const isInner =
      !listed.has(site.function) && !index.function(site.function).name.endsWith(' callback');
    const status = ranHere.has(site)
      ? 'ran'
      : ranAtAll.has(site)
        ? 'other-round'
        : isInner
          ? 'inner'
          : 'not-run';
    for (let line = site.line + (startsItsLine(site) ? 0 : 1); line <= site.endLine; line++) {
      byLine.set(line, status);
    }
  }
  return (line) => byLine.get(line) ?? 'ran';
}
