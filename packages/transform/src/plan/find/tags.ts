// Numbers tests, packs and cases in source order.
import type { Callee, Context } from '../analyze/context.js';
import type { Origin } from '../analyze/origin.js';
import {
  bare,
  type Call,
  isCall,
  isFunction,
  isMember,
  keyOf,
  methodOf,
  type Node,
} from '../analyze/syntax.js';
import { type Path, siblings, withWrappers } from '../analyze/tree.js';

const TEST_FUNCTIONS = ['test', 'it', 'fit', 'xit', 'xtest'];

/** Members of `test` that make another test function or a hook, and no test. */
const MAKES_NO_TEST =
  /(^|\.)(describe|suite|mock)(\.|$)|\.(each|for|skipIf|runIf|extend|scoped|override|step|use|(before|after|around)\w*)$/;

const HOOK = /^(before|after)(Each|All)?$/;
/** Methods that call their callback at once, and let its error pass. */
const ITERATES = /^(forEach|map|flatMap|filter|every|some|find\w*|reduce\w*)$/;

/** A test, a pack, or the rest of the file. */
interface Group {
  prefix: string;
  test: Path<Call> | undefined;
  isPack: boolean;
  packs: number;
  cases: number;
}

export interface Tagged {
  tag: string;
  test: Path<Call> | undefined;
  /** The call is in a function that the test calls, so its own line does not show which use failed. */
  inHelper: boolean;
  /** A throw from the call may not go straight to the runner. */
  mayBeCaught: boolean;
}

export class Tags {
  readonly #groups = new Map<Node, Group>();
  readonly #file: Group = { prefix: '0', test: undefined, isPack: false, packs: 0, cases: 0 };
  readonly #names: string[];
  readonly #firstWords: Set<string>;
  #tests = 0;

  constructor({ options }: Context) {
    this.#names = [...TEST_FUNCTIONS, ...options.testFunctions];
    this.#firstWords = new Set(this.#names.map(firstWord));
  }

  /** Must see every call, in source order. */
  notice(path: Path<Call>, { exported, origin }: Callee): void {
    if (exported === 'pack') {
      const outer = this.#groupAround(path).group;
      const prefix = `${outer.prefix}.${++outer.packs}`;
      this.#groups.set(path.node, { prefix, test: outer.test, isPack: true, packs: 0, cases: 0 });
    } else if (this.#isTest(path, origin)) {
      const prefix = String(++this.#tests);
      this.#groups.set(path.node, { prefix, test: path, isPack: false, packs: 0, cases: 0 });
    }
  }

  /** Of a call that has been noticed. */
  startsTest(path: Path<Call>): boolean {
    return this.#groups.get(path.node)?.test === path;
  }

  /** A call that is not `counted` gets the tag of its group alone, and moves no check's number. */
  tag(path: Path, counted: boolean): Tagged {
    const { group, inHelper } = this.#groupAround(path);
    const tag = `${group.prefix}${group.isPack ? '' : '.0'}${counted ? `.${group.cases++}` : ''}`;
    return {
      tag,
      test: group.test,
      inHelper: inHelper || !group.test,
      mayBeCaught: this.#mayBeCaught(path),
    };
  }

  #mayBeCaught(path: Path): boolean {
    for (let inner = path; inner.parent; inner = inner.parent) {
      if (inner.parent.node.type === 'TryStatement' || followsUsing(inner)) return true;
      if (!isFunction(inner.node)) continue;
      const { parent, key } = withWrappers(inner);
      if (key !== 'arguments' || !parent || !isCall(parent.node)) return true;
      if (
        this.startsTest(parent as Path<Call>) ||
        HOOK.test(spell(parent.node.callee).at(-1) ?? '')
      )
        return false;
      if (inner.node.async || !ITERATES.test(methodOf(parent.node) ?? '')) return true;
    }
    return false;
  }

  #groupAround(path: Path): { group: Group; inHelper: boolean } {
    let group: Group | undefined;
    let inHelper = false;
    for (let inner = path; inner.parent && inner.parent !== group?.test; inner = inner.parent) {
      if (inner.key === 'arguments') group ??= this.#groups.get(inner.parent.node);
      inHelper ||= isFunction(inner.node) && withWrappers(inner).key !== 'arguments';
      if (inner.parent === group?.test) break;
    }
    return { group: group ?? this.#file, inHelper };
  }

  #isTest(path: Path<Call>, origin: Origin | undefined): boolean {
    const { node, scope } = path;
    const mayStart = (name = ''): boolean => this.#firstWords.has(firstWord(name));
    if (!mayStart(rootName(node.callee)) && !mayStart(origin?.steps[0])) return false;
    if (node.arguments.length === 0 || withWrappers(path).key === 'callee') return false;
    const spelled = spell(node.callee);
    const asTyped = scope.find(spelled[0] ?? '')?.kind === 'parameter' ? [] : spelled;
    return [asTyped, origin?.steps ?? []].some((steps) => {
      const way = steps.join('.');
      const starts = (name: string): boolean => way === name || way.startsWith(`${name}.`);
      // `it.has(key)` is a method of some variable named `it`.
      const takesBody = steps.length === 1 || node.arguments.length > 1 || way.endsWith('.todo');
      return takesBody && this.#names.some(starts) && !MAKES_NO_TEST.test(way);
    });
  }
}

const firstUsing = new WeakMap<Node[], number>();

/** Whether a `using` above the node, or in the head of its loop, disposes of something as a throw leaves. */
function followsUsing(path: Path): boolean {
  const isUsing = (node: Node | null): boolean =>
    node?.type === 'VariableDeclaration' && node.kind.endsWith('using');
  if (path.key !== 'body') return false;
  if (path.parent?.node.type === 'ForOfStatement') return isUsing(path.parent.node.left);
  const list = siblings(path);
  const first = firstUsing.get(list) ?? list.findIndex(isUsing);
  firstUsing.set(list, first);
  return first >= 0 && first < path.index;
}

function firstWord(name: string): string {
  const dot = name.indexOf('.');
  return dot < 0 ? name : name.slice(0, dot);
}

/** What a property is read from, or what is called. */
function before(node: Node): Node | undefined {
  if (isMember(node)) return bare(node.object);
  if (isCall(node)) return bare(node.callee);
  return node.type === 'TaggedTemplateExpression' ? bare(node.tag) : undefined;
}

const MOST_STEPS = 8;

function rootName(callee: Node): string | undefined {
  let node: Node | undefined = bare(callee);
  for (let steps = 0; node && steps < MOST_STEPS; steps++, node = before(node))
    if (node.type === 'Identifier') return node.name;
  return undefined;
}

/** `test.each(rows)` is `test`, `each`, `()`. Empty where the callee starts with no name. */
export function spell(callee: Node): string[] {
  const name = rootName(callee);
  if (name === undefined) return [];
  const steps: string[] = [];
  for (let node = bare(callee); node.type !== 'Identifier'; node = before(node) as Node)
    steps.unshift(isMember(node) ? (keyOf(node.property, node.computed) ?? '[]') : '()');
  return [name, ...steps];
}
