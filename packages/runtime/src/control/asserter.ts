import type { Entry } from '../base/entry.js';
import { misuse } from '../base/misuse.js';
import type { Condition, Message } from '../check/assertions.js';
import { holds, ran } from '../check/bare-assertions.js';
import { withEntryPoints } from '../check/generated.js';
import { takeNote } from '../check/notes.js';
import { activeProfile, PRODUCTION } from '../report/profiles.js';
import type { Evaluation } from '../model/profile.js';
import { equal } from '../predicates/equal.js';
import type { Want } from '../predicates/wants.js';
import { show } from '../print/printer.js';
import { format } from '../report/render/format.js';

/**
 * Numbers assertions as they run, with no test runner. Each assertion returns its result and
 * advances the last level of the counter; each failure goes to `fail`, starting with its tag.
 *
 * @example
 * const asserter = new Asserter({ counter: [0, 0], fail: console.error });
 * asserter.assert(queue.length > 0); // tag 0.0
 * asserter.inc(0);
 * asserter.assertEqual(queue[0], job); // tag 1.0
 */
export class Asserter {
  #counter!: number[];
  #fail!: (report: string) => void;

  constructor(options: { counter: readonly number[]; fail: (report: string) => void }) {
    if (typeof options !== 'object' || options === null) {
      throw misuse('Asserter needs options: new Asserter({ counter: [0, 0], fail }).');
    }
    this.counter = options.counter;
    this.fail = options.fail;
  }

  // The assertions are fields: giving a method its entry points would keep the class in every bundle.

  /** Returns whether the condition holds. `appendix` is added to the report. */
  readonly assert: <Then>(condition: Condition<Then>, appendix?: Message) => boolean =
    withEntryPoints((condition: unknown, message?: unknown, site?: unknown, ...slots: unknown[]) =>
      holds(condition, message, site)
        ? this.#passed(site)
        : this.#failed({ results: [condition], message, site, slots }, this.assert),
    );

  /** Returns whether the values are deeply equal, by the rules of `equal`. */
  readonly assertEqual: <Value>(got: Value, want: Want<Value>) => boolean = withEntryPoints(
    (got: unknown, want: unknown, site?: unknown, ...slots: unknown[]) =>
      equal(got, want)
        ? this.#passed(site)
        : this.#failed({ results: [got, want], site, slots }, this.assertEqual),
  );

  /** A copy of the counter, outermost level first. */
  get counter(): readonly number[] {
    return [...this.#counter];
  }

  set counter(counter: readonly number[]) {
    const levels: unknown[] = Array.isArray(counter) ? [...(counter as unknown[])] : [];
    if (levels.length === 0 || !levels.every(isCount)) {
      throw misuse(
        `Asserter's counter must be one or more whole numbers from 0, such as [0, 0], but is ${show(counter)}.`,
      );
    }
    this.#counter = levels;
  }

  /** Receives the report of each failure. */
  get fail(): (report: string) => void {
    return this.#fail;
  }

  set fail(fail: (report: string) => void) {
    if (typeof fail !== 'function') {
      throw misuse(
        `Asserter's fail must be a function that takes each report, such as console.error, but is ${show(fail)}.`,
      );
    }
    this.#fail = fail;
  }

  /** The tag of the next assertion, such as `'1.0'`. */
  get tag(): string {
    return this.#counter.join('.');
  }

  /** Advances one level, counted from 0, and zeroes the levels below it. */
  inc(level: number): void {
    const count = isCount(level) ? this.#counter[level] : undefined;
    if (count === undefined) {
      const last = this.#counter.length - 1;
      throw misuse(`Asserter's inc needs a level from 0 to ${last}, but got ${show(level)}.`);
    }
    this.#counter.fill(0, level)[level] = count + 1;
  }

  /** Advances the last level, as an assertion does. */
  incLast(): void {
    this.inc(this.#counter.length - 1);
  }

  /** Zeroes every level. */
  reset(): void {
    this.#counter.fill(0);
  }

  /** An asserter with the same `fail`, which counts on by itself from the same tag. */
  clone(): Asserter {
    return new Asserter(this);
  }

  #passed(site: unknown): true {
    ran(site);
    this.incLast();
    return true;
  }

  #failed(known: Omit<Evaluation, 'kind'>, entry: Entry): false {
    const note = takeNote();
    const { tag, fail } = this;
    ran(known.site);
    // Before `fail`, which may throw or assert.
    this.incLast();
    const evaluation: Evaluation = { ...known, kind: 'assert', note, needsNoSite: true };
    // The note of `assertEqual` is surely its own.
    if (known.results.length === 2)
      evaluation.reason = (printer, sources) => note?.explain(sources, printer);
    const failure = { ...activeProfile(PRODUCTION).buildFailure(evaluation, entry), tag };
    const report = format(failure, { color: false }).trimEnd();
    fail(`${tag} ${report.replace(/^assert [\d.]+ /, 'assert ')}`);
    return false;
  }
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}
