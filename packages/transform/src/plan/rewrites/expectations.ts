// Makes each test announce its checks as it starts, with `globalThis.__checkmustTest?.(json)`, so
// that the Vitest preset can name those that never ran. The preset compiles and reads this in one
// run, so it is no stored format.
import { THROWS } from '../../../../runtime/src/site/flags.js';
import { type Assertion, calleeOf } from '../find/calls.js';
import type { Context } from '../analyze/context.js';
import { type Code, member, name, ORIGINAL, sequence, string } from '../edits.js';
import {
  bare,
  type Call,
  endOf,
  isCall,
  isFunction,
  isFunctionLiteral,
  type Node,
  rangeOf,
  startOf,
} from '../analyze/syntax.js';
import { spell, type Tagged } from '../find/tags.js';
import { ancestors, type Path, siblings } from '../analyze/tree.js';

/** What the JSON holds. One test in the source is many at run time under `test.each` or a loop. */
export interface TestDescription {
  file: string;
  /** The first part of its tags. */
  test: number;
  /** Unless the source shows that it is registered once. */
  repeated: boolean;
  sites: ExpectedSite[];
}

interface ExpectedSite {
  kind: string;
  tag: string;
  line: number;
  column: number;
  /** Not for `unwrap`, `assume`, `unreachable()`, `must(false)`, or opposite another library's assertion. */
  expected: boolean;
  /**
   * Each choice around the site (`if`, `?:`, `switch`), with the arm that the site is in. A site that
   * never ran is excused when a site in another arm of one of its choices did.
   */
  arms: [choice: number, arm: number][];
}

const EXITS = /^(Return|Continue|Break|Throw)Statement$/;
const OTHER_ASSERTION = /\b(expect|assert)\b[.\w]*\(/;

export class Expectations {
  readonly #tests = new Map<Path<Call>, ExpectedSite[]>();
  readonly #exits = new WeakMap<Node[], Node[]>();

  constructor(private readonly context: Context) {}

  add({ path, kind, flags }: Assertion, { tag, test }: Tagged): void {
    if (!test || kind === 'assert') return;
    const { source } = this.context;
    const condition = path.node.arguments[0] && bare(path.node.arguments[0]);
    let expected =
      (kind === 'check' || kind === 'must') &&
      !(condition?.type === 'BooleanLiteral' && !condition.value) &&
      !(flags?.includes(THROWS) && this.#mayFail(path));
    const arms: ExpectedSite['arms'] = [];
    const choose = (choice: Node, arm: number, other?: Node | null): void => {
      arms.push([startOf(choice), arm]);
      if (other && OTHER_ASSERTION.test(source.text.slice(startOf(other), endOf(other))))
        expected = false;
    };
    for (let inner: Path = path; inner.parent && inner !== test; inner = inner.parent) {
      const { node } = inner.parent;
      if (
        (node.type === 'IfStatement' || node.type === 'ConditionalExpression') &&
        inner.key !== 'test'
      ) {
        const isFirst = inner.key === 'consequent';
        choose(node, isFirst ? 0 : 1, isFirst ? node.alternate : node.consequent);
      } else if (inner.key === 'cases') choose(node, inner.index);
      // What follows `if (…) { …; return; }` is its `else`.
      for (const exit of this.#earlyExits(siblings(inner))) {
        if (endOf(exit) <= startOf(inner.node)) choose(exit, 1, exit);
      }
    }
    const sites = this.#tests.get(test) ?? [];
    this.#tests.set(test, sites);
    sites.push({ kind, tag, ...source.place(startOf(path.node)), expected, arms });
  }

  /** Where a test may pass although a helper gave up, at a check that threw before this one. */
  #mayFail(path: Path): boolean {
    return ancestors(path).some(
      ({ node, scope }) =>
        isCall(node) &&
        /^(collect|knownIssue)$/.test(calleeOf(node, scope, this.context).exported ?? ''),
    );
  }

  #earlyExits(list: Node[]): Node[] {
    const leaves = (node: Node | undefined): boolean =>
      !!node && (node.type === 'BlockStatement' ? leaves(node.body.at(-1)) : EXITS.test(node.type));
    const exits =
      this.#exits.get(list) ??
      list.filter(
        (node) => node?.type === 'IfStatement' && !node.alternate && leaves(node.consequent),
      );
    this.#exits.set(list, exits);
    return exits;
  }

  edits(): Context['edits'] {
    return [...this.#tests].flatMap(([test, sites]): Context['edits'] => {
      const fn = test.node.arguments.map(bare).findLast(isFunctionLiteral);
      if (!fn) return [];
      const description: TestDescription = {
        file: this.context.source.fileAt(startOf(test.node)),
        test: parseInt(sites[0]?.tag ?? ''),
        repeated: isRepeated(test),
        sites,
      };
      const callee = member(name('globalThis'), '__checkmustTest');
      const code: Code = {
        is: 'call',
        callee,
        args: [string(JSON.stringify(description))],
        optional: true,
      };
      if (fn.body.type !== 'BlockStatement')
        return [{ is: 'wrap', ...rangeOf(fn.body), code: sequence([code, ORIGINAL]) }];
      const [first] = fn.body.body;
      return first
        ? [{ is: 'insert', ...rangeOf(first), statement: { is: 'run', code }, at: startOf(first) }]
        : [];
    });
  }
}

function isRepeated(test: Path<Call>): boolean {
  const isPlain = (call: Node | undefined, names: RegExp): boolean => {
    const steps = call && isCall(call) ? spell(call.callee) : [];
    return names.test(steps[0] ?? '') && !steps.some((step) => /^(each|for|prop)$/.test(step));
  };
  const repeats = ({ node, parent }: Path): boolean =>
    /^(For|While|DoWhile)/.test(node.type) ||
    (isFunction(node) && !isPlain(parent?.node, /^(describe|suite)$/));
  return !isPlain(test.node, /^(test|it)$/) || ancestors(test).some(repeats);
}
