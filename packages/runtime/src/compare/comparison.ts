// One walk gives both the verdict and the differences, so the two cannot disagree, and a report
// needs no second look at the values. This file steers the walk; objects.ts knows what to compare.
import { misuse } from '../base/misuse.js';
import { isObject } from '../base/realms.js';
import { isThenable } from '../base/thenable.js';
import { accepts, type AnyMatcher, isMatcher } from '../value/matchers.js';
import { isOmitted } from './emptiness.js';
import { endsHere, patternsBelow } from './ignore.js';
import { compareMembers } from './members.js';
import { Memory, type Verdict } from './memory.js';
import { compareObjects } from './objects.js';
import {
  ABSENT,
  type Difference,
  type Findings,
  type Key,
  type Pattern,
  type Place,
  type Reason,
} from './place.js';
import { foldCase, hasIgnoredClass, type Rules, STRICT } from './rules.js';
import { isWithin } from './tolerance.js';
import type { Walk } from './walk.js';

/** Twice what a verbose report lists. */
const KEPT = 1000;
/** Up to this depth a cycle is found among the ancestors, which is cheaper than remembering them. */
const SHALLOW = 12;
/** A pair that took fewer steps is cheaper to compare again than to remember. */
const COSTLY = 48;
/** Levels of recursion after which a pair waits in a queue, so that depth cannot fill the stack. */
export const STACK = 100;
/** Trials inside trials cannot wait in the queue, since each needs its answer at once. */
const TRIALS = 150;
/** A glance that has met no difference after this many objects takes the pair for equal. */
const GLANCE = 200;

export function compare(got: unknown, want: unknown, rules: Rules): Findings {
  const comparison = new Comparison(rules);
  comparison.visit(got, want, undefined, undefined);
  return comparison.finish();
}

/** As {@link compare}, where the order of these two lists does not count, though that of inner ones does. */
export function compareAsMembers(got: unknown[], want: unknown[]): Findings {
  const comparison = new Comparison(STRICT);
  compareMembers(comparison, placeOf(got, want, undefined, undefined, undefined), got, want, true);
  return comparison.finish();
}

export class Comparison implements Walk {
  recording = true;
  steps = 0;
  deepViews = 0;
  count = 0;
  private readonly differences: Difference[] = [];
  private memory: Memory | undefined;
  private readonly queue: Place[] = [];
  private isComplete = true;
  private stack = 0;
  private trials = 0;
  private glancer: Comparison | undefined;
  private lastStep: number | undefined;
  /** Set while an error is on its way to the caller, past the handler for unreadable values. */
  private aborting = false;
  private readonly hasExceptions: boolean;

  constructor(
    readonly rules: Rules,
    readonly passive = false,
  ) {
    this.hasExceptions = !!(rules.patterns ?? rules.classes ?? rules.compare) || rules.omitEmpty;
  }

  visit(got: unknown, want: unknown, parent: Place | undefined, key: Key | undefined): boolean {
    if (this.hasExceptions) return this.decideSafely(got, want, parent, key);
    // `Object.is` is a call, and only zeros and NaN need it.
    if (got === want && got !== 0) return true;
    if (!isObject(got) || !isObject(want))
      return Object.is(got, want) || this.decideSafely(got, want, parent, key);
    return this.descend(placeOf(got, want, parent, key, undefined));
  }

  visitExactly({ got, want, parent, key }: Place): boolean {
    // A walk of its own, since what this one remembers holds only under its rules.
    const exact = new Comparison({ ...this.rules, partial: false }, this.passive);
    try {
      exact.visit(got, want, parent, key);
      exact.drain(0);
    } finally {
      this.aborting ||= exact.aborting && this.count === 0;
    }
    this.isComplete &&= exact.isComplete;
    if (this.recording) {
      this.differences.push(...exact.differences.slice(0, KEPT - this.differences.length));
      this.count += exact.count;
    }
    return exact.count === 0;
  }

  trial(got: unknown, want: unknown, parent?: Place, key?: Key): boolean {
    if (++this.trials > TRIALS) {
      this.abort(`unordered collections are nested more than ${TRIALS} deep`);
    }
    const { recording } = this;
    const queued = this.queue.length;
    const learnt = this.memory?.mark() ?? 0;
    this.recording = false;
    const same = this.visit(got, want, parent, key) && this.drain(queued);
    if (!same) {
      if (this.queue.length > queued) this.queue.length = queued;
      this.memory?.rewind(learnt);
    }
    this.recording = recording;
    this.trials--;
    return same;
  }

  glance(got: unknown, want: unknown, parent: Place, key: Key): boolean {
    const glancer = (this.glancer ??= new Comparison(this.rules, true));
    glancer.lastStep = ++glancer.steps + GLANCE;
    return glancer.trial(got, want, parent, key);
  }

  get isGlance(): boolean {
    return this.lastStep !== undefined;
  }

  get glanceSteps(): number {
    return this.glancer?.steps ?? 0;
  }

  differ(
    got: unknown,
    want: unknown,
    parent: Place | undefined,
    key: Key | undefined,
    reason?: Reason,
  ): false {
    if (this.recording && this.count++ < KEPT) {
      this.differences.push({ parent, key, got, want, reason });
    }
    return false;
  }

  match(got: unknown, want: unknown, parent: Place | undefined, key: Key | undefined): boolean {
    const [matcher, value] = isMatcher(want) ? [want, got] : [got as AnyMatcher, want];
    const test = (): unknown => accepts(matcher, value);
    const same =
      value !== ABSENT && (this.passive ? this.assumeEqual() : !!this.ask('where', test));
    return same || this.differ(got, want, parent, key);
  }

  unreadable(error: unknown, parent: Place | undefined, key: Key | undefined): boolean {
    // A full stack says nothing about the values.
    if (this.aborting || (error instanceof RangeError && /call stack/.test(error.message)))
      throw error;
    return this.isIgnored(parent, key) || this.differ(error, undefined, parent, key, 'unreadable');
  }

  reject(place: Place, reason?: Reason): false {
    return this.differ(place.got, place.want, place.parent, place.key, reason);
  }

  ask(name: string, callback: () => unknown): unknown {
    let answer;
    try {
      answer = callback();
    } catch (error) {
      this.aborting = this.count === 0;
      throw error;
    }
    if (!isThenable(answer)) return answer;
    return this.misuse(
      `${name} returned a promise, but has to answer at once. Await the value first.`,
    );
  }

  abort(cause: string): never {
    this.misuse(`cannot compare these values: ${cause}. Decide them with the compare option.`);
  }

  misuse(message: string): never {
    this.aborting = true;
    throw misuse(message);
  }

  withdraw(count: number): void {
    this.count = count;
    if (this.differences.length > count) this.differences.length = count;
  }

  assumeEqual(): true {
    this.isComplete = false;
    return true;
  }

  hasSeenEnough(): boolean {
    this.steps++;
    return this.lastStep !== undefined && this.steps > this.lastStep;
  }

  finish(): Findings {
    this.drain(0);
    return { differences: this.differences, count: this.count, isComplete: this.isComplete };
  }

  patternsAt(parent: Place | undefined, key: Key | undefined): readonly Pattern[] | undefined {
    if (key === undefined) return this.rules.patterns;
    return parent?.patterns && patternsBelow(parent.patterns, key);
  }

  isIgnored(parent: Place | undefined, key: Key | undefined): boolean {
    return endsHere(this.patternsAt(parent, key));
  }

  private decideSafely(
    got: unknown,
    want: unknown,
    parent: Place | undefined,
    key: Key | undefined,
  ): boolean {
    try {
      return this.decide(got, want, parent, key);
    } catch (error) {
      return this.unreadable(error, parent, key);
    }
  }

  private decide(
    got: unknown,
    want: unknown,
    parent: Place | undefined,
    key: Key | undefined,
  ): boolean {
    let patterns;
    if (this.hasExceptions) {
      patterns = this.patternsAt(parent, key);
      if (endsHere(patterns) || this.isLeftOut(got, want, key)) return true;
      const verdict = this.customVerdict(got, want);
      if (verdict !== undefined) return verdict || this.differ(got, want, parent, key, 'compare');
      if (Object.is(got, want)) return true;
    }
    if (isObject(got) && isObject(want)) {
      return this.descend(placeOf(got, want, parent, key, patterns));
    }
    if (isMatcher(want) || isMatcher(got)) return this.match(got, want, parent, key);
    return this.samePrimitive(got, want) || this.differ(got, want, parent, key);
  }

  private isLeftOut(got: unknown, want: unknown, key: Key | undefined): boolean {
    const { rules } = this;
    const both = (test: (value: unknown) => boolean): boolean =>
      (got === ABSENT || test(got)) && (want === ABSENT || test(want));
    const isProperty = typeof key === 'string' || typeof key === 'symbol';
    return (
      (rules.omitEmpty && isProperty && both(isOmitted)) ||
      (!!rules.classes && both((value) => hasIgnoredClass(value, rules)))
    );
  }

  private customVerdict(got: unknown, want: unknown): boolean | undefined {
    const { compare } = this.rules;
    if (!compare || this.passive || got === ABSENT || want === ABSENT) return undefined;
    const verdict = this.ask('compare', () => compare(got, want));
    if (verdict === undefined || typeof verdict === 'boolean') return verdict;
    return this.misuse(`compare returned a ${typeof verdict}. Return true, false or undefined.`);
  }

  private samePrimitive(got: unknown, want: unknown): boolean {
    if (Object.is(got, want)) return true;
    const { margins, ignoreCase } = this.rules;
    if (typeof got !== 'string' || typeof want !== 'string') {
      return !!margins && isWithin(got, want, margins);
    }
    return ignoreCase && foldCase(got) === foldCase(want);
  }

  private descend(place: Place): boolean {
    if (this.hasSeenEnough()) return true;
    // Where `ignore` paths lead further, a verdict holds for this way to the objects only.
    if (place.patterns) return this.enter(place);
    const { got, want } = place;
    const known = this.memory?.recall(got, want);
    if (known === 'equal') return true;
    if (known === 'reported' || (known && !this.recording)) return false;

    // A pair that is met inside itself is taken for equal: a difference will show elsewhere.
    const isDeep = place.depth > SHALLOW;
    for (let outer = place.shallow; outer; outer = outer.parent) {
      if (outer.got === got && outer.want === want && !outer.patterns) return true;
    }
    if (isDeep) this.remember(place, 'equal');
    if (this.stack >= STACK) return this.queue.push(place) > 0;

    const { steps } = this;
    const same = this.enter(place);
    if (isDeep ? !same : this.steps - steps > COSTLY) {
      this.remember(place, same ? 'equal' : this.recording ? 'reported' : 'unequal');
    }
    return same;
  }

  private enter(place: Place): boolean {
    this.stack++;
    let same;
    try {
      same = compareObjects(this, place);
    } catch (error) {
      same = this.unreadable(error, place.parent, place.key);
    }
    this.stack--;
    return same;
  }

  private remember({ got, want }: Place, verdict: Verdict): void {
    (this.memory ??= new Memory()).remember(got, want, verdict);
  }

  /** Compares the pairs that wait in the queue from position `from`. */
  private drain(from: number): boolean {
    while (this.queue.length > from) {
      if (!this.enter(this.queue.pop()!) && !this.recording) return false;
    }
    return true;
  }
}

function placeOf(
  got: object,
  want: object,
  parent: Place | undefined,
  key: Key | undefined,
  patterns: Place['patterns'],
): Place {
  const depth = parent ? parent.depth + 1 : 0;
  const shallow = depth > SHALLOW + 1 ? parent?.shallow : parent;
  return { parent, shallow, key, got, want, depth, patterns, equal: 0 };
}
