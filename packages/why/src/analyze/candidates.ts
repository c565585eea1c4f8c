// Ranks the functions that the failed test ran, and chooses the call of each that matters.
import type { CallId, SiteId, StepId } from '../trace/format.js';
import type { Clue } from './clues.js';
import { distinctions } from './distinction.js';
import type { Evidence } from './evidence.js';
import { best, groupBy } from './trace-index.js';

export interface Candidate {
  call: CallId;
  /** Only the ratio of two scores means anything. */
  score: number;
  /** Why it is a candidate, the weightiest first. Each is a fact, in a few words. */
  reasons: string[];
}

const LONGEST_CLUE = 20;

/** What a call gains on the others of its function, if the failed statement itself made it. */
const ASSERTED = 0.5;

/** The share that it gains for each point by which it stands out from them. */
const DISTINCT = 0.4;

interface Signal {
  points: number;
  /** Absent where the signal is too weak to be worth a reader's time. */
  reason?: string | false;
}

/** The likeliest first. Where the test ran none of the project's code, it is its own candidate. */
export function rankCandidates(evidence: Evidence): Candidate[] {
  const { index, ending, assertion } = evidence;
  const hosts = [...index.trace.calls.keys()].filter((call) => index.stepsOf(call).length > 0);
  const endedIn = ending === undefined ? undefined : index.hostOf(index.step(ending).call);
  const calls = hosts.filter((call) => index.isUnderTest(call) || call === endedIn);
  const ranked = [...groupBy(calls, (call) => index.call(call).function).values()]
    .flatMap((ofFunction) => chooseCall(evidence, ofFunction) ?? [])
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  if (ranked.length > 0 || assertion.step === undefined) return withCallers(evidence, ranked);
  const call = index.hostOf(index.step(assertion.step).call);
  return [{ call, score: 1, reasons: ['the test called none of the traced code'] }];
}

/** A function that led to the first candidate is shown in that very call, unless another says more. */
function withCallers(evidence: Evidence, ranked: Candidate[]): Candidate[] {
  const { index } = evidence;
  const callers = ranked[0] ? index.callersOf(ranked[0].call) : [];
  return ranked.map((candidate, at) => {
    const called = index.functionOf(candidate.call);
    const caller = callers.find((call) => index.functionOf(call) === called);
    if (at === 0 || caller === undefined) return candidate;
    const judged = judge(evidence, caller);
    const isAsGood = judged.score >= judge(evidence, candidate.call).score;
    return isAsGood ? { ...judged, score: candidate.score } : candidate;
  });
}

/** Of several calls, the one most likely to show the fault. */
export function chooseCall(evidence: Evidence, calls: CallId[]): Candidate | undefined {
  const { index, assertion } = evidence;
  const judged = calls.map((call) => judge(evidence, call));
  const points = distinctions(
    evidence,
    calls.map((call) => {
      const { arguments: given, this: receiver, result } = index.call(call);
      return { steps: index.stepsOf(call), values: [...given, receiver, result] };
    }),
  );
  const worthOf = ([at, { call, score }]: [number, Candidate]): number => {
    const isAsserted =
      assertion.step !== undefined && assertion.statementOf(call) === assertion.step;
    const gain = DISTINCT * (points[at] as number) + (isAsserted ? ASSERTED : 0);
    // Of equals, it is the first one within the last call that the test made.
    return score * (1 + gain) + 1e-9 * index.entryOf(call);
  };
  const [, chosen] = best([...judged.entries()].reverse(), worthOf) ?? [];
  const highest = best(judged, ({ score }) => score);
  return chosen && highest && { ...chosen, score: highest.score };
}

function judge(evidence: Evidence, call: CallId): Candidate {
  const signals = SIGNALS.map((signal) => signal(evidence, call)).sort(
    (a, b) => b.points - a.points,
  );
  const points = signals.reduce((total, signal) => total + signal.points, 0);
  const reasons = signals.flatMap(({ points, reason }) => (points > 0 && reason) || []);
  const ran = evidence.assertion.leadsUp(call)
    ? 'it ran on the way to the failure'
    : 'the test ran it';
  return {
    call,
    score: points * relevance(evidence, call),
    reasons: reasons.length > 0 ? reasons : [ran],
  };
}

/** What scales all the signals of a call: when it ran, and how much room it has for a fault. */
function relevance(evidence: Evidence, call: CallId): number {
  const { index } = evidence;
  const endedHere = evidence.ending !== undefined && has(evidence, call, evidence.ending);
  if (endedHere) return 2;
  if (index.isLoading(call)) return hasChanges(evidence, call) ? 0.3 : 0;
  const timing = evidence.assertion.leadsUp(call) ? 1 : 0.4;
  const sites = new Set(index.stepsOf(call).map((step) => index.siteOf(step)));
  const decides = [...sites].some(({ kind }) => kind === 'condition');
  return timing * Math.min(1, 0.45 + sites.size / 22) * (decides ? 1 : 0.8);
}

function hasChanges({ index }: Evidence, call: CallId): boolean {
  const { kind, file, line, endLine } = index.functionOf(call);
  const changed = index.file(file).changedLines.filter((at) => line <= at && at <= endLine);
  if (kind !== 'module') return changed.length > 0;
  // A module has only the changes that none of its functions has.
  const inner = index.trace.functions.filter(
    (other) => other.file === file && other.kind !== 'module',
  );
  return changed.some((at) => !inner.some((other) => other.line <= at && at <= other.endLine));
}

/** A clue as a reason names it. */
function nameOf({ text, key, like, partial }: Clue, otherwise: string): string {
  if (like !== undefined || text.length > LONGEST_CLUE) return otherwise;
  if (key) return `${key}: ${text || "''"}`;
  return !partial && /^(-?[\d.]+|NaN)$/.test(text) ? text : `'${text}'`;
}

function isCalledByTest({ index }: Evidence, call: CallId): boolean {
  const { parent } = index.call(call);
  return parent !== undefined && !index.isUnderTest(parent);
}

function has({ index }: Evidence, call: CallId, step: StepId): boolean {
  return index.hostOf(index.step(step).call) === call;
}

/** The points were tuned on half of the real bugs that docs/why.md lists. */
const SIGNALS: ((evidence: Evidence, call: CallId) => Signal)[] = [
  // Any function that ran may be at fault.
  () => ({ points: 0.3 }),

  function ended(evidence, call) {
    const { ending, index } = evidence;
    const hasEnded = ['assertion', 'exception'].includes(index.trace.failure.kind);
    const doing = evidence.waits.length > 0 ? 'waiting' : 'still running';
    return {
      points: ending !== undefined && has(evidence, call, ending) ? 2 : 0,
      reason: hasEnded ? 'the error arose here' : `the test was ${doing} here`,
    };
  },

  function changed(evidence, call) {
    return { points: hasChanges(evidence, call) ? 1.5 : 0, reason: 'it has uncommitted changes' };
  },

  function rare(evidence, call) {
    const { index } = evidence;
    const sites = new Set(index.stepsOf(call).map((step) => index.step(step).site));
    const covered = [...sites].filter((site) =>
      ['statement', 'branch'].includes(index.site(site).kind),
    );
    const site = best(covered.reverse(), (site) => evidence.rarity(site));
    if (site === undefined) return { points: 0 };
    const points = evidence.rarity(site);
    return { points, reason: points > 0.4 && describeRarity(evidence, site) };
  },

  function named({ index, words }, call) {
    const called = index.functionOf(call);
    const { strength, word } = words.inName(called);
    if (words.names(called)) return { points: 0.2 + 0.6 * strength, reason: 'the test names it' };
    return {
      points: 0.6 * strength,
      reason: strength > 0.3 && `its name has the test's word "${word}"`,
    };
  },

  function sharesWords({ index, words }, call) {
    const { strength, word } = words.inBody(index.functionOf(call));
    return { points: 0.7 * strength, reason: strength > 0.4 && `it has the test's word "${word}"` };
  },

  function madeWrongValue(evidence, call) {
    const origin = evidence.origins.find(({ step }) => has(evidence, call, step));
    if (!origin) return { points: 0 };
    return {
      points: origin.clue.broad ? 0.25 : 0.6,
      reason: `${nameOf(origin.clue, 'the value that the test got')} first appears here`,
    };
  },

  function lostValue(evidence, call) {
    const loss = evidence.losses.find(({ step }) => has(evidence, call, step));
    if (!loss) return { points: 0 };
    return { points: 0.4, reason: `the expected ${nameOf(loss.clue, 'value')} was last seen here` };
  },

  function returnedWrongValue(evidence, call) {
    const { result, arguments: given } = evidence.index.call(call);
    const made = evidence.holdsWrong(result) && !given.some((value) => evidence.holdsWrong(value));
    return {
      points: made && !isCalledByTest(evidence, call) ? 0.2 : 0,
      reason: 'its result has what the test got',
    };
  },

  function handlesClue(evidence, call) {
    const { arguments: given } = evidence.index.call(call);
    const handles = given.some(
      (value) => evidence.holdsWrong(value) || evidence.holdsMissing(value),
    );
    return { points: handles ? 0.1 : 0 };
  },

  function calledByTest(evidence, call) {
    return { points: isCalledByTest(evidence, call) ? 0.15 : 0, reason: 'the test called it' };
  },

  function swallowed(evidence, call) {
    const { index, swallowed } = evidence;
    const caught = swallowed.some(
      ({ caught }) => caught !== undefined && has(evidence, call, caught),
    );
    const threw = swallowed.some(
      ({ thrownBy }) => thrownBy !== undefined && index.hostOf(thrownBy) === call,
    );
    return {
      points: caught || threw ? 0.5 : 0,
      reason: caught ? 'it swallowed an error' : 'its error was swallowed',
    };
  },
];

function describeRarity(evidence: Evidence, id: SiteId): string {
  const { index, passingTests } = evidence;
  const site = index.site(id);
  const passes = evidence.passesThrough(id);
  const who = passes === 0 ? 'no passing test' : `only ${passes} of ${passingTests} passing tests`;
  const ending = passes > 1 ? '' : 's';
  if (site.condition === undefined) return `${who} run${ending} line ${site.line}`;
  return `${who} go${ending && 'es'} this way at line ${index.site(site.condition).line}`;
}
