// Gathers what speaks for a step or a call being near the fault. The ranking and the listings weigh it.
import type { FileId, SiteId, StepId, SwallowedError } from '../trace/format.js';
import { type Clues, findClues, holding, type Holds } from './clues.js';
import type { Focus } from './describe-value.js';
import { findEnding, findWaits } from './ending.js';
import { type FailingAssertion, findFailingAssertion } from './failing-assertion.js';
import { findLoss, findOrigin, type Sighting } from './sightings.js';
import { tally, type TraceIndex } from './trace-index.js';
import { SharedWords } from './words.js';

export class Evidence {
  readonly assertion: FailingAssertion;
  readonly clues: Clues;
  readonly words: SharedWords;
  readonly focus: Focus;
  readonly holdsWrong: Holds;
  readonly holdsMissing: Holds;
  /** One for each of the clues that say most. */
  readonly clueTests: Holds[];
  /** Where the code under test first made each wrong value. */
  readonly origins: Sighting[];
  /** Where it last had each missing one. */
  readonly losses: Sighting[];
  /** The step at which the test's error arose, or at which it was waiting or busy. */
  readonly ending: StepId | undefined;
  /** Those of the code under test. What is caught as a file loads is mostly a probe for a feature. */
  readonly swallowed: SwallowedError[];
  /** Where a test that never ended was waiting, the innermost wait first. */
  readonly waits: StepId[];
  readonly passingTests: number;

  readonly #passes: Map<SiteId, number>;
  readonly #failures: Map<SiteId, number>;
  readonly #otherFailures: number;

  constructor(readonly index: TraceIndex) {
    const sitesOf = (wanted: 'passed' | 'failed'): SiteId[][] =>
      index.trace.coverage.filter(({ outcome }) => outcome === wanted).map(({ sites }) => sites);
    const [passed, failed] = [sitesOf('passed'), sitesOf('failed')];
    this.#passes = tally(passed);
    this.#failures = tally(failed);
    this.passingTests = passed.length;
    this.#otherFailures = failed.length;

    this.assertion = findFailingAssertion(index);
    this.clues = findClues(index, this.assertion);
    this.holdsWrong = holding(index, this.clues.wrong);
    this.holdsMissing = holding(index, this.clues.missing);
    const { wrong, missing, mentioned } = this.clues;
    const narrow = wrong.filter(({ broad, like }) => !broad && like === undefined);
    const sought = [narrow, missing, wrong].find(({ length }) => length > 0) ?? mentioned;
    this.clueTests = sought.map((clue) => holding(index, [clue]));
    this.origins = this.clues.wrong.flatMap(
      (clue) => findOrigin(index, this.assertion, clue) ?? [],
    );
    this.losses = this.clues.missing.flatMap((clue) => findLoss(index, this.assertion, clue) ?? []);
    this.waits = findWaits(index);
    this.ending = findEnding(index, this.assertion, this.waits);
    this.swallowed = index.trace.swallowed.filter(({ caught, thrownBy }) => {
      const call = caught === undefined ? thrownBy : index.step(caught).call;
      return call !== undefined && index.isUnderTest(call) && !index.isLoading(call);
    });

    this.words = new SharedWords(index, this.assertion.sources[0] ?? '', this.clues.keys);
    this.focus = {
      texts: [...wrong, ...missing, ...mentioned].flatMap(({ text }) => text || []),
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
}
