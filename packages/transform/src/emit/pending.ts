// The edits that have not found their node yet, looked up by the node's place in the text.
import type { Edit, Guard } from '../plan/edits.js';
import { countUpTo } from '../base/source.js';

export interface Places<Node> {
  /** Where the node ends in the text; -1 for one that another plugin made. */
  endOf(node: Node): number;
  startOf(node: Node): number;
}

export class PendingEdits<Node> {
  readonly #byEnd = new Map<number, Edit[]>();
  readonly #guardsByStart = new Map<number, Guard>();
  readonly #ends: Int32Array;

  constructor(
    edits: readonly Edit[],
    private readonly places: Places<Node>,
  ) {
    for (const edit of edits) {
      if (edit.is === 'guard' && edit.inList) this.#guardsByStart.set(edit.start, edit);
      const others = this.#byEnd.get(edit.end);
      if (others) others.push(edit);
      else this.#byEnd.set(edit.end, [edit]);
    }
    this.#ends = Int32Array.from(this.#byEnd.keys()).sort();
  }

  endsAt(end: number): boolean {
    return !!this.#byEnd.get(end)?.length;
  }

  mayBeInside(node: Node): boolean {
    const last = this.#ends[countUpTo(this.#ends, this.places.endOf(node) - 1) - 1];
    return last !== undefined && last > this.places.startOf(node);
  }

  /** Each edit is claimed once, by the outermost node that fits. */
  claim<Kind extends Edit>(node: Node, fits: (edit: Edit) => edit is Kind): Kind[] {
    const waiting = this.#byEnd.get(this.places.endOf(node));
    if (!waiting) return [];
    const start = this.places.startOf(node);
    let claimed: Kind[] | undefined;
    let kept = 0;
    for (const edit of waiting) {
      // Compilers disagree on where a statement with decorators starts.
      if (!(edit.start === start || edit.is === 'insert') || !fits(edit)) waiting[kept++] = edit;
      else if (claimed) claimed.push(edit);
      else claimed = [edit];
    }
    while (waiting.length > kept) waiting.pop();
    return claimed ?? [];
  }

  /** The guard of the run of statements that starts with this one. */
  guardFrom(statement: Node): Guard | undefined {
    if (this.places.endOf(statement) < 0) return undefined;
    return this.#guardsByStart.get(this.places.startOf(statement));
  }

  /** Returns whether the edit was still pending. */
  take(edit: Edit): boolean {
    const waiting = this.#byEnd.get(edit.end) ?? [];
    const index = waiting.indexOf(edit);
    if (index >= 0) waiting.splice(index, 1);
    return index >= 0;
  }

  rest(): Edit[] {
    const rest: Edit[] = [];
    for (const waiting of this.#byEnd.values()) for (const edit of waiting) rest.push(edit);
    return rest;
  }
}
