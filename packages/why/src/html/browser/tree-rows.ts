// Which rows the tree of calls has, given what is unfolded.
import { rootsOfTest } from '../../analyze/call-tree.js';
import type { TraceIndex } from '../../analyze/trace-index.js';
import type { CallId } from '../../trace/format.js';

/** Stands in for a call: the row that holds all that ran before the test. */
export const SET_UP = -1;

export interface Row {
  call: CallId;
  depth: number;
}

export class TreeRows {
  rows: Row[] = [];
  readonly #open = new Set<CallId>();
  readonly #ofTest: CallId[];
  readonly #ofSetUp: CallId[];

  constructor(private readonly index: TraceIndex) {
    this.#ofTest = rootsOfTest(index);
    const ofTest = new Set(this.#ofTest);
    this.#ofSetUp = index.childrenOf(undefined).filter((call) => !ofTest.has(call));
    this.setOpen(this.#ofTest, true);
  }

  childrenOf(call: CallId): CallId[] {
    return call === SET_UP ? this.#ofSetUp : this.index.childrenOf(call);
  }

  parentOf(call: CallId): CallId | undefined {
    if (call === SET_UP) return undefined;
    return this.index.call(call).parent ?? (this.#ofSetUp.includes(call) ? SET_UP : undefined);
  }

  isOpen(call: CallId): boolean {
    return this.#open.has(call);
  }

  /** Unfolds the callers of a call, so that it has a row. */
  reveal(call: CallId): void {
    const callers = [];
    for (let at = this.parentOf(call); at !== undefined; at = this.parentOf(at)) callers.push(at);
    if (!callers.every((caller) => this.isOpen(caller))) this.setOpen(callers, true);
  }

  setOpen(calls: CallId[], isOpen: boolean): void {
    for (const call of calls) this.#open[isOpen ? 'add' : 'delete'](call);
    const roots = this.#ofSetUp.length > 0 ? [SET_UP, ...this.#ofTest] : this.#ofTest;
    // Not recursive, since the traced code may have gone as deep as a stack can.
    const pending = roots.map((call) => ({ call, depth: 0 })).reverse();
    this.rows = [];
    for (let row = pending.pop(); row; row = pending.pop()) {
      this.rows.push(row);
      if (!this.isOpen(row.call)) continue;
      for (const call of this.childrenOf(row.call).toReversed()) {
        pending.push({ call, depth: row.depth + 1 });
      }
    }
  }
}
