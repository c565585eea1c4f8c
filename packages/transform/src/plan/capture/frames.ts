// Gives temporaries a home. They are `var`s of the nearest function, so that each call of it has its
// own, and its checks share them, so that a long function does not get a huge stack frame.
import type { Context } from '../analyze/context.js';
import type { Body, Handler, Insert, Statement } from '../edits.js';
import { isCompiledByReact } from '../analyze/react.js';
import { endOf, isFunction, type Node, rangeOf, startOf } from '../analyze/syntax.js';
import { isField, type Path, siblings, walk } from '../analyze/tree.js';

export interface Frame {
  /** The frame's statement that holds its first check, or the body of an arrow function. */
  first: Path;
  names: Set<string>;
  /** React Compiler compiles its function. */
  react: boolean;
  /** The sites being evaluated, outermost first, and how many temporaries are in use up to each. */
  open: { end: number; used: number }[];
  /** For an arrow function without a block. */
  handler?: Handler;
  /** The start of the call that is in `first`, and then those of the calls that use its temporaries. */
  calls: number[];
}

export class Frames {
  readonly #frames = new Map<Node, Frame>();
  /** No name in the file is this followed by a digit. */
  readonly prefix: string;

  constructor(private readonly context: Context) {
    this.prefix = unusedPrefix(context);
  }

  /** `undefined` for a call with no statement around it that runs once for each evaluation. */
  around(path: Path): Frame | undefined {
    for (let inner = path; inner.parent; inner = inner.parent) {
      const { node } = inner.parent;
      if (inner.key === 'params' || isField(inner)) return undefined;
      // Svelte takes assignments to top-level variables for changes of state.
      if (node.type === 'Program' && this.context.component && !isTiedToFunction(path.node))
        return undefined;
      if (inner.key === 'body' && holdsVars(inner.parent)) {
        const frame = this.#frames.get(node) ?? {
          first: inner,
          names: new Set(),
          react: isCompiledByReact(inner, this.context),
          open: [],
          calls: [startOf(path.node)],
        };
        // Another transformer may have replaced the statement of a call that is planned whole.
        if (!this.context.whole?.has(startOf(path.node))) this.#frames.set(node, frame);
        while ((frame.open.at(-1)?.end ?? Infinity) <= startOf(path.node)) frame.open.pop();
        return frame;
      }
    }
    return undefined;
  }

  /** The edits that declare every frame's temporaries. */
  declarations(): (Insert | Body)[] {
    return [...this.#frames.values()].flatMap(
      ({ first, names, react, handler, calls }): Insert | Body | [] => {
        if (names.size === 0) return [];
        const keyword = react ? 'let' : 'var';
        const statement: Statement = { is: 'declare', keyword, names: [...names] };
        if (first.index >= 0)
          return declareBefore(first, statement, calls.slice(0, 1), this.context);
        const at = (first.node.extra?.parenStart as number | undefined) ?? startOf(first.node);
        return {
          is: 'body',
          ...rangeOf((first.parent as Path).node),
          keyword,
          names: statement.names,
          handler,
          at,
          neededBy: calls,
        };
      },
    );
  }
}

/** As text it follows the statement before, so that comments stay with the statement they are about. */
function declareBefore(
  path: Path,
  statement: Statement,
  neededBy: number[],
  context: Context,
): Insert {
  const previous = siblings(path)[path.index - 1];
  let at = startOf(path.node);
  if (!previous) at = placeBeforeFirst((path.parent as Path).node, path.node, context);
  else if (!context.component) at = endOf(previous);
  return { is: 'insert', ...rangeOf(path.node), statement, at, neededBy };
}

/** A comment that tells coverage to ignore what follows. `ignore file` has to stay first instead. */
export const COVERAGE_HINT =
  /\/[/*][\s*!]*(istanbul|[cv]8|node:coverage) (ignore(?! file)|disable)\b/;

/** As text: where a statement goes that is to be first in a block. A hint keeps its own statement. */
export function placeBeforeFirst(block: Node, first: Node, { source, component }: Context): number {
  // Above a component's script there may be markup and styles.
  if (component && block.type === 'Program') return startOf(first);
  const directive = 'directives' in block ? block.directives.at(-1) : undefined;
  const from = directive ? endOf(directive) : startOf(block);
  const comments = [...source.text.slice(from, startOf(first)).matchAll(/\/\*[^]*?\*\/|\/\/.*/g)];
  const hint = comments.find(([comment]) => comment.search(COVERAGE_HINT) === 0);
  return hint ? from + hint.index : startOf(first);
}

function holdsVars({ node, parent }: Path): boolean {
  if (node.type === 'BlockStatement') return !!parent && isFunction(parent.node);
  return /^(Program|StaticBlock|TSModuleBlock|ArrowFunctionExpression)$/.test(node.type);
}

/** Whether an arrow function around the expression could change what it does, also once lowered. */
export function isTiedToFunction(expression: Node): boolean {
  let found = false;
  walk(expression, ({ node }) => {
    found ||= /^(AwaitExpression|YieldExpression|Super)$/.test(node.type);
    found ||= node.type === 'MetaProperty' && node.meta.name === 'new';
    found ||= node.type === 'Identifier' && (node.name === 'eval' || node.name === 'arguments');
  });
  return found;
}

function unusedPrefix({ source, tree }: Context): string {
  const text = source.text.replace(/\\u\{?0*([2-7][\da-f])\}?/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  // The object of a `with`, and the text of an `eval`, can have names that the file never spells.
  const short = tree.hasWith || /\beval\b/.test(text) ? '' : 'vwqzkjuy';
  const isFree = (prefix: string): boolean => !new RegExp(`(?<![\\w$])${prefix}\\d`).test(text);
  let prefix = [...short].find(isFree) ?? '_checkmust';
  while (!isFree(prefix)) prefix += '_';
  return prefix;
}
