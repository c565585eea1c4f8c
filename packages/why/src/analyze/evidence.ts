// All that speaks for a step or a call being near the fault. Each signal lies between 0 and 1.
import type { CallId, FileId, SiteId, StepId, SwallowedError } from '../trace/format.js';
import { type Clue, type Clues, findClues, holding, type Holds } from './clues.js';
import type { Focus } from './describe-value.js';
import { type FailingAssertion, findFailingAssertion } from './failing-assertion.js';
import type { TraceIndex } from './trace-index.js';
import { SharedWords } from './words.js';

/** A step that stands out for the value that it had. */
export interface Sighting {
  step: StepId;
  clue: Clue;
}

export class Evidence {
  readonly assertion: FailingAssertion;
  readonly clues: Clues;
  readonly words: SharedWords;
  readonly focus: Focus;
  readonly holdsWrong: Holds;
  readonly holdsMissing: Holds;
  /** Where the code under test first made each wrong value. */
  readonly origins: Sighting[];
  /** Where it last had each missing one. */
  readonly losses: Sighting[];
  /** The last step of the call in which the test's error arose, or in which it was stopped. */
  readonly ending: StepId | undefined;
  /** Those of the code under test. What is caught as a file loads is mostly a probe for a feature. */
  readonly swallowed: SwallowedError[];
  /** Where a test that never ended was waiting, the innermost wait first. */
  readonly waits: StepId[];
  readonly passingTests: number;

  readonly #passes = new Map<SiteId, number>();
  readonly #failures = new Map<SiteId, number>();
  readonly #otherFailures: number;

  constructor(readonly index: TraceIndex) {
    const { coverage } = index.trace;
    for (const { outcome, sites } of coverage) {
      if (outcome === 'target') continue;
      for (const site of sites) count(outcome === 'passed' ? this.#passes : this.#failures, site);
    }
    this.passingTests = coverage.filter(({ outcome }) => outcome === 'passed').length;
    this.#otherFailures = coverage.filter(({ outcome }) => outcome === 'failed').length;

    this.assertion = findFailingAssertion(index);
    this.clues = findClues(index, this.assertion.actual);
    this.holdsWrong = holding(index, this.clues.wrong);
    this.holdsMissing = holding(index, this.clues.missing);
    this.origins = this.clues.wrong.flatMap((clue) => this.#findOrigin(clue) ?? []);
    this.losses = this.clues.missing.flatMap((clue) => this.#findLoss(clue) ?? []);
    this.waits = this.#findWaits();
    this.ending = this.#findEnding();
    this.swallowed = index.trace.swallowed.filter(({ caught, thrownBy }) => {
      const call = caught === undefined ? thrownBy : index.step(caught).call;
      return call !== undefined && index.isUnderTest(call) && !index.isLoading(call);
    });

    const { step } = this.assertion;
    const source = step === undefined ? '' : index.sourceOf(index.siteOf(step));
    this.words = new SharedWords(index, source, this.clues.keys);
    this.focus = {
      texts: [...this.clues.wrong, ...this.clues.missing].flatMap(({ text }) => text || []),
      matters: (value, key) =>
        this.holdsWrong(value, key) ||
        this.holdsMissing(value, key) ||
        (key !== undefined && this.clues.keys.includes(key)),
    };
  }

  /** How many of the file's passing tests ran a statement or a branch. */
  passesThrough(site: SiteId): number {
    return this.#passes.get(site) ?? 0;
  }

  /**
   * How far a statement or a branch belongs to failed tests alone. This is the Ochiai coefficient on
   * a logarithmic scale, so that its range is the same in a file of five tests as in one of 500.
   */
  rarity(site: SiteId): number {
    if (this.passingTests === 0) return 0;
    const failed = 1 + (this.#failures.get(site) ?? 0);
    const allFailed = 1 + this.#otherFailures;
    const ochiai = failed / Math.sqrt(allFailed * (failed + this.passesThrough(site)));
    const ofCommonCode = Math.sqrt(allFailed / (allFailed + this.passingTests));
    return Math.max(0, 1 - Math.log(ochiai) / Math.log(ofCommonCode));
  }

  isChanged(file: FileId, line: number): boolean {
    return this.index.file(file).changedLines.includes(line);
  }

  /** How much a step deserves to be seen. It chooses the round of a loop, and the lines of a call. */
  interest(id: StepId): number {
    const { site, value } = this.index.step(id);
    const { kind } = this.index.site(site);
    const origin = this.origins.find(({ step }) => step === id);
    const covered = ['statement', 'branch', 'round', 'catch'].includes(kind);
    return (
      (covered ? this.rarity(site) : 0) +
      (this.holdsWrong(value) || this.holdsMissing(value) ? 0.3 : 0) +
      (origin ? (origin.clue.broad ? 0.3 : 0.7) : 0) +
      (this.losses.some(({ step }) => step === id) ? 0.4 : 0) +
      (id === this.ending ? 2 : 0)
    );
  }

  #sightings(clue: Clue): StepId[] {
    const { index } = this;
    const holds = holding(index, [clue]);
    return [...index.trace.steps.keys()].filter((id) => {
      const { call, value } = index.step(id);
      if (value === undefined || !index.isUnderTest(call) || !this.assertion.leadsUp(call))
        return false;
      return holds(value, clue.key && index.sourceOf(index.siteOf(id)));
    });
  }

  #findOrigin(clue: Clue): Sighting | undefined {
    const [first] = this.#sightings(clue);
    if (first === undefined) return undefined;
    const step = this.#changer(first);
    // What the code was given, it did not make.
    const holds = holding(this.index, [clue]);
    const given = (call: CallId): boolean => {
      const { arguments: values, this: receiver } = this.index.call(call);
      return [...values, receiver].some((value) => holds(value));
    };
    const { call } = this.index.step(step);
    const callers = this.index.callersOf(this.index.hostOf(call));
    if ([call, ...callers].some(given)) return undefined;
    // The function that the test called puts the whole result together, wherever its fault lies.
    const isOutermost = !callers.some((caller) => this.index.isUnderTest(caller));
    const isWhole = !clue.partial && clue.key === undefined;
    return { step, clue: isOutermost && isWhole ? { ...clue, broad: true } : clue };
  }

  /** A change to an object is seen after the call that made it. This is the last write in that call. */
  #changer(id: StepId): StepId {
    const { index } = this;
    if (index.siteOf(id).kind !== 'change') return id;
    const { call } = index.step(id);
    const callee = index.childrenOf(call).findLast((child) => index.call(child).start < id);
    const from = callee === undefined ? undefined : index.call(callee).from;
    if (callee === undefined || from === undefined) return id;
    const { statement = index.step(from).site } = index.siteOf(from);
    if (statement !== index.siteOf(id).statement) return id;
    return index.stepsOf(callee).findLast((step) => index.siteOf(step).kind === 'write') ?? id;
  }

  #findLoss(clue: Clue): Sighting | undefined {
    const step = this.#sightings(clue).findLast(
      (id) => !this.index.value(this.index.step(id).value as number).parts,
    );
    return step === undefined ? undefined : { step, clue };
  }

  #findWaits(): StepId[] {
    const { index } = this;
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

  #findEnding(): StepId | undefined {
    const { index } = this;
    const { calls, steps, failure } = index.trace;
    if (failure.kind === 'timeout' || failure.kind === 'stopped') {
      if (this.waits.length > 0) return this.waits[0];
      // A test that is busy stops at any step. What keeps it busy is the innermost loop that is still on.
      const round = steps.findLastIndex(
        ({ call, site }) =>
          index.site(site).kind === 'round' && index.call(call).outcome === 'unfinished',
      );
      const last = failure.kind === 'stopped' ? steps.length - 1 : -1;
      return [round, last].find((step) => step >= 0);
    }

    // An error that reached the test was thrown by each call on its way. The first to end is its source.
    const reached = calls.findLast((call, id) => {
      const fromTest = call.parent === undefined || !index.isUnderTest(call.parent);
      return (
        call.outcome === 'threw' && fromTest && index.isUnderTest(id) && this.assertion.leadsUp(id)
      );
    });
    const thrown =
      reached ??
      (failure.kind === 'exception'
        ? calls.findLast((call) => call.outcome === 'threw')
        : undefined);
    if (thrown?.result === undefined) return undefined;
    const identityOf = (value: number): string =>
      String(index.value(value).identity ?? `=${value}`);
    const error = identityOf(thrown.result);
    const [source] = [...calls.entries()]
      .filter(
        ([, { outcome, result }]) =>
          outcome === 'threw' && result !== undefined && identityOf(result) === error,
      )
      .sort(([a, first], [b, second]) => first.end - second.end || b - a);
    return (
      source &&
      index.stepsOf(index.hostOf(source[0])).findLast((id) => index.step(id).call === source[0])
    );
  }
}

function count<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}
