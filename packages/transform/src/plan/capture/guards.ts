// Puts statements with checks into a `try`, whose `catch` shows the runtime the values reached before
// a condition threw. Neighbouring checks share one, as they share their temporaries.
import type { Context } from '../analyze/context.js';
import { assignAll, type Code, type Guard, type Handler, member, name, ZERO } from '../edits.js';
import { COVERAGE_HINT, type Frame } from './frames.js';
import { endOf, isWrapper, type Node, startOf } from '../analyze/syntax.js';
import { type Path, siblings } from '../analyze/tree.js';

/** What may stand between a check and its statement. Others, like `super(…)`, must not be moved. */
const TRANSPARENT =
  /^(Logical|Conditional|Unary|Binary|Await|Sequence|Assignment|Member)Expression$/;

interface Run {
  first: Path;
  last: Path;
  runtime: Code;
  /** The site's temporary, then the slots. */
  names: string[];
  /** How many of them surely hold a site once the run's statements so far are over. */
  atRest: number;
}

/** The statement, or arrow function's body, that a `try` can go around. */
export function guardable(path: Path, { source }: Context): Path | undefined {
  let inner = path;
  while (inner.parent && (TRANSPARENT.test(inner.parent.node.type) || isWrapper(inner.parent.node)))
    inner = inner.parent;
  const { parent } = inner;
  if (parent?.node.type === 'ArrowFunctionExpression')
    return inner.key === 'body' ? inner : undefined;
  if (parent?.node.type !== 'ExpressionStatement' && parent?.node.type !== 'ReturnStatement')
    return undefined;
  // A comment that tells coverage to ignore the next statement must still find that statement.
  const previous = siblings(parent)[parent.index - 1];
  const gapStart = previous ? endOf(previous) : startOf((parent.parent as Path).node);
  const gap = source.text.slice(gapStart, startOf(parent.node));
  return parent.index >= 0 && COVERAGE_HINT.test(gap) ? undefined : parent;
}

export class Guards {
  readonly #runs = new Map<Node, Run>();
  readonly #arrows = new Map<Frame, Run>();

  /** `error` is a free name for the caught error. */
  constructor(private readonly error: string) {}

  /** Returns the site's run, if it gets one: a statement's one `catch` cannot serve unlike sites. */
  add(target: Path, frame: Frame, runtime: Code, names: string[]): Run | undefined {
    const fits = (run: Run): boolean =>
      run.names[0] === names[0] && isImport(run.runtime) === isImport(runtime);
    const own = this.#runs.get(target.node);
    if (own && !fits(own)) return undefined;
    const before = this.#runs.get(siblings(target)[target.index - 1] as Node);
    const run =
      own ??
      (before && fits(before)
        ? before
        : { first: target, last: target, runtime, names, atRest: 0 });
    run.last = target;
    if (names.length > run.names.length) run.names = names;
    this.#runs.set(target.node, run);
    if (target === frame.first && target.index < 0) this.#arrows.set(frame, run);
    return run;
  }

  /** Gives the arrow functions their handlers, and returns the edits for the statements. */
  finish(): Guard[] {
    const runs = new Set(this.#runs.values());
    for (const [frame, run] of this.#arrows) {
      frame.handler = this.#handler(run);
      runs.delete(run);
    }
    return [...runs].map((run) => ({
      is: 'guard',
      start: startOf(run.first.node),
      end: endOf(run.last.node),
      inList: run.first.index >= 0,
      inCase: run.first.parent?.node.type === 'SwitchCase',
      handler: this.#handler(run),
    }));
  }

  #handler({ runtime, names }: Run): Handler {
    const slots = [...names.map(name), ...assignAll(names, ZERO)];
    return { error: this.error, callee: member(runtime, '__threw'), slots };
  }
}

/** Any of our functions leads to the same entry points, but upgraded calls have their own. */
function isImport(runtime: Code): boolean {
  return runtime.is === 'name';
}
