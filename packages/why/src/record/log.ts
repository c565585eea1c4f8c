// The events of a trace, within its limits.
import type { Snapshot } from './snapshot.js';

/** One call of a traced function. */
export class Frame {
  state: 'running' | 'suspended' | 'returned' | 'threw' = 'running';
  /** The frame that goes on when this one returns or waits. */
  below: Frame | undefined;
  arguments: Snapshot[] = [];
  self: Snapshot;
  result: Snapshot;
  /** The numbers of its first event, of its latest, and of the first one after its end. */
  start = 0;
  latest = 0;
  end = Infinity;
  /** Its caller's latest event when it began. */
  from = 0;
  /** The live values of its variables, by the site that wrote each, for as long as it may throw. */
  written: Map<number, unknown> | undefined;
  /** What those and the function's `variables` were when it threw. */
  variablesAtThrow: [name: { site: number } | { variable: number }, value: Snapshot][] | undefined;

  constructor(
    readonly fileKey: string,
    readonly functionIndex: number,
    readonly log: Log,
    readonly caller: Frame | undefined,
    readonly creator: Frame | undefined,
    /** For a call without a caller: the one that last began to wait. */
    readonly waiter: Frame | undefined,
  ) {}
}

/** Stands in an event for a site, where the event is the start of a call. */
export const ENTRY = -1;

export interface Event {
  /** Counts through all logs. */
  number: number;
  frame: Frame;
  site: number;
  value: Snapshot;
  /** For a condition: the site of the branch that it chose. */
  branch: number | undefined;
}

export interface LogLimits {
  /** The events that are kept from the start, and from the end. */
  first: number;
  last: number;
  /** The parts of objects that are copied before the values in hot code become outlines. */
  parts: number;
}

export const TEST_LIMITS: LogLimits = { first: 50_000, last: 50_000, parts: 2_000_000 };
export const SETUP_LIMITS: LogLimits = { first: 2_000, last: 18_000, parts: 200_000 };

export class Log {
  /** The parts that may still be copied. Each event earns one. */
  credit: number;
  readonly #events: Event[] = [];
  #count = 0;

  constructor(
    readonly phase: 'setup' | 'test',
    private readonly limits: LogLimits,
  ) {
    this.credit = limits.parts;
  }

  /** Past the limit, an event takes the place of the oldest one among the last. */
  add(event: Event): void {
    const { first, last } = this.limits;
    const count = this.#count++;
    this.#events[count < first ? count : first + ((count - first) % last)] = event;
    this.credit++;
  }

  /** In order, with `dropped` events missing between the two lists. */
  kept(): { first: Event[]; dropped: number; last: Event[] } {
    const { first } = this.limits;
    const last = this.#events.slice(first).sort((a, b) => a.number - b.number);
    return {
      first: this.#events.slice(0, first),
      dropped: this.#count - this.#events.length,
      last,
    };
  }
}
