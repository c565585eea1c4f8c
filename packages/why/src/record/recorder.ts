// Answers the probes. It always notes which code ran, and while it has a log, what that code did.
import { type Enter, Operation, OPERATION_BITS, type Probe } from '../protocol/probes.js';
import type { Hits } from '../protocol/run.js';
import { follow, isObject, UNKNOWN } from './built-ins.js';
import { ENTRY, Frame, type Log } from './log.js';
import { type Snapshot, Snapshotter, UNREADABLE } from './snapshot.js';

const OPERATION_MASK = (1 << OPERATION_BITS) - 1;
/** A site's first values are copied in full, whatever hot code has used up before it. */
const COLD_USES = 8;
/** The clock is looked at once in this many statements. */
const PULSE = 1 << 14;

/** Small counts by index, of which the highest is not known beforehand. */
class Counts {
  #counts = new Uint8Array(256);

  /** Returns the count from before, which stops growing at `most`. */
  add(index: number, most: number): number {
    if (index >= this.#counts.length) {
      const larger = new Uint8Array(index * 2);
      larger.set(this.#counts);
      this.#counts = larger;
    }
    const count = this.#counts[index] as number;
    if (count < most) this.#counts[index] = count + 1;
    return count;
  }

  /** The indexes that were counted, which are then forgotten. */
  drain(): number[] {
    const indexes = [];
    for (let index = 0; index < this.#counts.length; index++)
      if (this.#counts[index]) indexes.push(index);
    this.#counts.fill(0);
    return indexes;
  }
}

interface FileState {
  functions: Counts;
  sites: Counts;
  /** How often each function and site has had a value recorded. */
  functionUses: Counts;
  siteUses: Counts;
  /** Serves every call that is not recorded. */
  countingProbe: Probe;
}

interface Listener {
  /** Called now and then while code runs, so that an endless loop can be noticed. */
  onPulse(): void;
  /** Called when a recorded call begins while no other is running. */
  onRootCall(): void;
}

export class Recorder {
  /** Where events go. Without one, code is only counted. */
  log: Log | undefined;
  /** The call whose code is running. */
  current: Frame | undefined;
  /** The calls that wait in an `await`, which is their latest event. */
  readonly waiting = new Set<Frame>();
  /** Whether any call has ended in a throw that no traced caller was there to catch. */
  hasUncaught = false;
  /** Whether the recorder is at work. The user may have replaced a built-in that it calls with traced code. */
  isBusy = false;

  readonly #files = new Map<string, FileState>();
  readonly #snapshotter: Snapshotter;
  #lastWaiter: Frame | undefined;
  #events = 0;
  #statements = 0;

  constructor(
    labels: Map<unknown, string>,
    private readonly listener: Listener,
  ) {
    this.#snapshotter = new Snapshotter(labels);
  }

  readonly enter: Enter = (fileKey, index, creator, args, self, readPrivate, classOffset) => {
    if (this.isBusy) return passThrough;
    this.isBusy = true;
    try {
      const file = this.#file(fileKey);
      file.functions.add(index, 1);
      const { log, current } = this;
      if (!log) return file.countingProbe;

      const madeBy = creator ? (creator as RecordingProbe).frame : undefined;
      const frame = new Frame(
        fileKey,
        index,
        log,
        current,
        madeBy,
        current ? undefined : this.#lastWaiter,
      );
      if (readPrivate)
        this.#snapshotter.learnPrivateFields(self, `${fileKey}${classOffset}`, readPrivate);
      const isCold = file.functionUses.add(index, COLD_USES) < COLD_USES;
      for (let at = 0; at < args.length; at++)
        frame.arguments.push(this.#copy(args[at], log, isCold));
      frame.self = this.#copy(self, log, isCold);
      frame.from = current?.latest ?? 0;
      frame.start = this.#events;
      this.#add(log, frame, ENTRY, undefined);
      if (!current) this.listener.onRootCall();
      frame.below = current;
      this.current = frame;
      return this.#probeFor(frame, file);
    } finally {
      this.isBusy = false;
    }
  };

  /** What ran since this was last asked. */
  takeHits(): Hits {
    const hits: Hits = {};
    for (const [key, file] of this.#files) {
      const [functions, sites] = [file.functions.drain(), file.sites.drain()];
      if (functions.length + sites.length > 0) hits[key] = { functions, sites };
    }
    return hits;
  }

  /** For the start of a test, to which nothing that ran or waited before it belongs. */
  forgetCalls(): void {
    this.current = this.#lastWaiter = undefined;
    this.waiting.clear();
  }

  /** Runs `work` with every probe turned off. */
  unobserved(work: () => void): void {
    const wasBusy = this.isBusy;
    this.isBusy = true;
    try {
      work();
    } finally {
      this.isBusy = wasBusy;
    }
  }

  #file(key: string): FileState {
    const known = this.#files.get(key);
    if (known) return known;
    const file: FileState = {
      functions: new Counts(),
      sites: new Counts(),
      functionUses: new Counts(),
      siteUses: new Counts(),
      countingProbe: (code, value) => {
        this.#count(file, code, value);
        return value;
      },
    };
    this.#files.set(key, file);
    return file;
  }

  /** Returns the site of the branch that a condition chose. */
  #count(file: FileState, code: number, value: unknown): number | undefined {
    const site = code >> OPERATION_BITS;
    const operation = code & OPERATION_MASK;
    if (operation === Operation.reach || operation === Operation.catch) {
      file.sites.add(site, 1);
      if (++this.#statements % PULSE === 0) this.listener.onPulse();
    } else if (operation === Operation.test || operation === Operation.testNullish) {
      const isTrue = operation === Operation.test ? value : value !== undefined && value !== null;
      const branch = site + (isTrue ? 1 : 2);
      file.sites.add(branch, 1);
      return branch;
    }
    return undefined;
  }

  #probeFor(frame: Frame, file: FileState): Probe {
    const probe: RecordingProbe = (code, value, ...more) => {
      if (this.isBusy) return value;
      this.isBusy = true;
      try {
        this.#record(frame, file, code, value, more);
      } catch {
        // The stack is full. The event is lost, and the code goes on as it would without us.
      }
      this.isBusy = false;
      return value;
    };
    probe.frame = frame;
    return probe;
  }

  #record(frame: Frame, file: FileState, code: number, value: unknown, more: unknown[]): void {
    const branch = this.#count(file, code, value);
    const site = code >> OPERATION_BITS;
    const operation = code & OPERATION_MASK;
    const { log } = this;
    if (this.current !== frame) this.#switchTo(frame, operation, value);
    if (operation === Operation.exit) return this.#end(frame);
    if (operation === Operation.await || operation === Operation.yield) {
      frame.state = 'suspended';
      this.#leave(frame);
    }
    if (!log) return;

    switch (operation) {
      case Operation.reach:
        return this.#add(log, frame, site, undefined);
      case Operation.await:
        this.waiting.add((this.#lastWaiter = frame));
        return this.#add(log, frame, site, undefined);
      case Operation.threw:
        return this.#threw(frame, log, value, more as (() => unknown)[]);
      case Operation.increment:
      case Operation.decrement: {
        const step = operation === Operation.increment ? 1 : -1;
        value = typeof value === 'bigint' ? value + BigInt(step) : (value as number) + step;
        break;
      }
      case Operation.peek:
      case Operation.change:
        for (const key of more) value = follow(value, key as string);
        if (value === UNKNOWN) return;
    }
    const before =
      operation === Operation.change && isObject(value) && this.#snapshotter.latest(value);
    if (operation === Operation.change && !before) return;
    const copy = this.#copy(value, log, file.siteUses.add(site, COLD_USES) < COLD_USES);
    if (before && (copy === before || copy !== this.#snapshotter.latest(value as object))) return;
    if (operation === Operation.return) frame.result = copy;
    if (operation >= Operation.write && operation <= Operation.decrement)
      (frame.written ??= new Map()).set(site, value);
    this.#add(log, frame, site, copy, branch);
  }

  /** A frame's code runs, so it has been resumed, or else the calls above it have ended unseen. */
  #switchTo(frame: Frame, operation: number, value: unknown): void {
    if (frame.state === 'suspended') {
      this.waiting.delete(frame);
      frame.state = 'running';
      frame.below = this.current;
    } else if (this.log && (operation === Operation.catch || operation === Operation.threw)) {
      // Modules and some functions have no `try`, in which they would say so themselves.
      for (
        let above = this.current;
        above?.state === 'running' && above !== frame;
        above = above.below
      ) {
        this.#threw(above, this.log, value, []);
        above.end = this.#events;
      }
    }
    this.current = frame;
  }

  #threw(frame: Frame, log: Log, error: unknown, readers: (() => unknown)[]): void {
    frame.state = 'threw';
    frame.result = this.#copy(error, log, true);
    this.hasUncaught ||= !frame.below;
    const variables: Frame['variablesAtThrow'] = (frame.variablesAtThrow = []);
    readers.forEach((read, variable) => {
      try {
        variables.push([{ variable }, this.#copy(read(), log, false)]);
      } catch {
        // The variable's declaration has not run yet.
      }
    });
    frame.written?.forEach((value, site) =>
      variables.push([{ site }, this.#copy(value, log, false)]),
    );
  }

  #end(frame: Frame): void {
    if (frame.state !== 'threw') frame.state = 'returned';
    frame.end = this.#events;
    frame.written = undefined;
    this.#leave(frame);
  }

  #leave(frame: Frame): void {
    this.current = frame.below?.state === 'running' ? frame.below : undefined;
    frame.below = undefined;
  }

  #add(log: Log, frame: Frame, site: number, value: Snapshot, branch?: number): void {
    log.add({ number: (frame.latest = this.#events++), frame, site, value, branch });
  }

  #copy(value: unknown, log: Log, isCold: boolean): Snapshot {
    if (typeof value === 'number' || value === undefined) return value;
    const snapshotter = this.#snapshotter;
    try {
      if (!isCold && log.credit <= 0) return snapshotter.outline(value);
      const { cost } = snapshotter;
      const copy = snapshotter.take(value);
      log.credit -= snapshotter.cost - cost;
      return copy;
    } catch {
      return UNREADABLE;
    }
  }
}

type RecordingProbe = Probe & { frame?: Frame };

const passThrough: Probe = (_code, value) => value;
