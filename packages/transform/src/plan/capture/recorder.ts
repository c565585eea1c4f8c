import type { TermKind } from '../../../../runtime/src/site/format.js';
import type { Context } from '../analyze/context.js';
import {
  assign,
  call,
  type Code,
  type Edit,
  member,
  name,
  pick,
  type Range,
  sequence,
  type Wrap,
} from '../edits.js';
import { endOf, type Node, startOf } from '../analyze/syntax.js';
import type { Scope } from '../analyze/scope.js';
import type { Path } from '../analyze/tree.js';
import type { Temporaries } from './temporaries.js';

export interface PlannedTerm extends Range {
  kind: TermKind;
  anchor: number;
  optional: boolean;
  hasValue: boolean;
  hasNote: boolean;
}

/** What the expression around a part does with it. */
export interface Use {
  scope: Scope;
  /** `true`: store it whatever it is. `false`: do not store it, only the parts inside. */
  store?: boolean | undefined;
  /** Its truth decides the truth of the check. */
  decides?: boolean;
  /** An explanation may need it even if it is a literal. */
  compared?: boolean;
  /** It is an item of a list with commas. */
  loose?: boolean;
  shorthand?: string;
  awaited?: boolean;
}

/** Beyond these, a compiler further down the line would run out of stack on the rewritten code. */
export const LIMITS = { terms: 10_000, operands: 1500, depth: 100 };

export class TooLarge extends Error {}

/** Gathers the terms, the slots and the edits of one site. */
export class Recorder {
  readonly terms: PlannedTerm[] = [];
  /** How many temporaries are taken: the site's, then the slots in the order that the runtime reads. */
  taken = 1;
  readonly edits: Edit[] = [];
  /** What must run before the condition, once every slot holds the site. */
  readonly setUp: Code[] = [];
  /** The temporary that holds the site while the condition runs. */
  readonly site: string;
  /** Where the call starts. */
  readonly start: number;
  /** Whether a callback writes to the slots. */
  observes = false;
  depth = 0;
  #takesNotes = false;

  constructor(
    readonly context: Context,
    /** The call, with its matchers and its `await` if it is another library's. */
    readonly path: Path,
    readonly isUpgraded: boolean,
    /** The object that has the runtime's entry points, if the call has a way to it. */
    readonly runtime: Code | undefined,
    readonly temporaries: Temporaries,
    /** Whether a callback may write to the slots. */
    readonly mayObserve: boolean,
  ) {
    this.site = temporaries.name(0);
    this.start = startOf(path.node);
  }

  term(node: Node, kind: TermKind, anchor = startOf(node)): PlannedTerm {
    if (this.terms.length >= LIMITS.terms) throw new TooLarge();
    const term = {
      start: startOf(node),
      end: endOf(node),
      kind,
      anchor,
      optional: false,
      hasValue: false,
      hasNote: false,
    };
    this.terms.push(term);
    return term;
  }

  /** A term's slot must be taken before the next term is added. */
  slot(term?: PlannedTerm): string {
    if (term) term.hasValue = true;
    return this.temporaries.name(this.taken++);
  }

  wrap(node: Node, code: Code, details?: Partial<Wrap>): void {
    this.edits.push(wrap(node, code, details));
  }

  /**
   * Evaluates the items in order, and has the value of the last. An upgraded line is to be one step
   * in a debugger, as it was, and beside another library's assertion an array costs nothing.
   */
  inOrder(items: Code[]): Code {
    return this.isUpgraded ? pick(items, items.length - 1) : sequence(items);
  }

  /** Stores the node's value, and with `note` also what a predicate called there leaves. */
  store(node: Node, term: PlannedTerm, details: Partial<Wrap>, note = false): string {
    const slot = this.slot(term);
    const stored =
      node.type === 'SequenceExpression'
        ? assign([slot], GROUPED)
        : this.temporaries.store(this.taken - 1);
    if (!note || !this.runtime) {
      this.wrap(node, stored, details);
      return slot;
    }
    const take = call(member(this.runtime, '__note'));
    // A note from before the check must not be taken for one of this call's.
    if (!this.#takesNotes) this.setUp.push(take);
    this.#takesNotes = term.hasNote = true;
    this.wrap(node, this.inOrder([stored, assign([this.slot()], take), name(slot)]), details);
    return slot;
  }
}

/** Spelled out, since spreading an object here would be the planner's largest cost. */
export function wrap(
  node: Node,
  code: Code,
  { loose = false, shorthand, opensAt, neededBy }: Partial<Wrap> = {},
): Wrap {
  return {
    is: 'wrap',
    start: startOf(node),
    end: endOf(node),
    code,
    loose,
    shorthand,
    opensAt,
    neededBy,
  };
}

export const GROUPED: Code = { is: 'original', grouped: true };
