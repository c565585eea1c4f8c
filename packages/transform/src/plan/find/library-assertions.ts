// Finds the assertions of other libraries, for `upgrade: true`: `expect(x).matcher(…)`, and the
// functions of an `assert`.
import type * as t from '@babel/types';
import type { Origin } from '../analyze/origin.js';
import {
  bare,
  type Call,
  isCall,
  isFunctionLiteral,
  isSpread,
  keyOf,
  type Node,
} from '../analyze/syntax.js';
import { spell } from './tags.js';
import { contextSteps } from './test-context.js';
import { ancestors, type Path, withWrappers } from '../analyze/tree.js';

export interface LibraryCall {
  /** The whole assertion, with its `await`. */
  path: Path;
  /** The arguments to capture. The first is what is tested. */
  args: Node[];
  /** `soft` reports a failure without throwing, and `later` through a promise that it hands on. */
  fails: 'at once' | 'soft' | 'later';
  /** Its message may quote its own source, as that of Node's `assert.ok` does. */
  quotesSource: boolean;
  /** It fails unless its first argument, a function, throws. */
  wantsThrow?: boolean;
}

/** They find their call in the source, to write into it or to name a file after it. */
const SNAPSHOT = /snapshot|screenshot/i;
/** From the name `expect` to the function that takes the value. */
const TO_SUBJECT = /^(\.(configure|extend)\.\(\))*(\.(soft|poll|element))?$/;
const ASYNCHRONOUS =
  /^(resolves|rejects|eventually|poll|rejected|rejectedWith|fulfilled|doesNotReject|isRejected)$/;

const THROWS = /^(toThrow(Error)?|throws?)$/;
/** The names of functions that catch what their callback throws. */
const CATCHES = /^(expect|assert)$|throws$|rejects$|^caught$|retry|waitFor|poll|eventually|until/i;

/** Modules that are an `assert`, and those that export one. */
const IS_ASSERT = /^(node:)?assert(\/strict)?$/;
const HAS_ASSERT = /^(chai|vitest|)$/;
const TAKES_ONE = /^(|ok|notOk|is(Not)?[A-Z]\w*|exists|notExists|ifError|fail)$/;
const TAKES_TWO_ALL_THE_SAME = /^is(Above|Below|AtLeast|AtMost|Rejected)$/;

export function libraryCallAt(
  path: Path<Call>,
  origin: Origin | undefined,
): LibraryCall | undefined {
  if (path.node.type !== 'CallExpression') return undefined;
  const fromContext = origin ? undefined : contextSteps(path);
  const toSubject = stepsFromExpect(origin, fromContext);
  const method = toSubject === undefined ? assertMethod(origin, fromContext) : undefined;
  const found =
    toSubject !== undefined
      ? expectation(path, toSubject)
      : method !== undefined && assertion(path, method);
  return found || undefined;
}

/** An imported `expect` counts whatever its module, since projects pass one on from their fixtures. */
function stepsFromExpect(
  origin: Origin | undefined,
  fromContext: string[] | undefined,
): string | undefined {
  let steps = origin?.steps ?? fromContext ?? [];
  if (steps[0] === 'default') steps = steps.slice(1);
  if (origin?.module === '' && steps[0] === 'chai') steps = steps.slice(1);
  if (origin?.module === 'expect' && steps[0] !== 'expect') steps = ['expect', ...steps];
  const rest = steps
    .slice(1)
    .map((step) => `.${step}`)
    .join('');
  return steps[0] === 'expect' && TO_SUBJECT.test(rest) ? rest : undefined;
}

/** The function of an `assert` that is called, which is empty for `assert` itself. */
export function assertMethod(
  origin: Origin | undefined,
  fromContext: string[] | undefined,
): string | undefined {
  const steps = (origin?.steps ?? fromContext ?? []).filter(
    (step) => step !== 'default' && step !== 'strict',
  );
  // Vitest's `expect` carries Chai's `assert`.
  if (steps[0] === 'expect' && steps[1] === 'assert') steps.splice(0, 2);
  else if (!origin || !IS_ASSERT.test(origin.module)) {
    if (origin && !HAS_ASSERT.test(origin.module)) return undefined;
    if (origin?.module === '' && steps[0] === 'chai') steps.shift();
    if (steps.shift() !== 'assert') return undefined;
  }
  const [method = '', ...more] = steps;
  return more.length === 0 && /^([a-z]\w*)?$/.test(method) && !SNAPSHOT.test(method)
    ? method
    : undefined;
}

function expectation(subject: Path<Call>, toSubject: string): LibraryCall | undefined {
  const args: Node[] = subject.node.arguments.slice(0, 1);
  const words = toSubject.split('.');
  let path: Path = subject;
  for (let link = nextLink(path); link; link = nextLink((path = link))) {
    const { node } = link;
    if (node.type === 'MemberExpression') words.push(keyOf(node.property, node.computed) ?? '');
    else args.push(...(node as t.CallExpression).arguments);
  }
  if (path === subject || args.some(isSpread) || words.some((word) => SNAPSHOT.test(word)))
    return undefined;
  // Only the options of `configure` would tell whether it is soft.
  const isSoft = words.includes('soft') || words.includes('configure');
  const wantsThrow =
    words.some((word) => THROWS.test(word)) &&
    !words.some((word) => word === 'not' || ASYNCHRONOUS.test(word));
  return withAwait(
    { path, args, fails: isSoft ? 'soft' : 'at once', quotesSource: false, wantsThrow },
    words,
  );
}

/** The property that is read from this part of a chain, or the call of it. */
function nextLink(path: Path): Path | undefined {
  const { parent, key } = withWrappers(path);
  const type = parent?.node.type;
  const continues =
    (type === 'MemberExpression' && key === 'object') ||
    (type === 'CallExpression' && key === 'callee');
  return continues ? parent : undefined;
}

function assertion(path: Path<Call>, method: string): LibraryCall {
  const takesOne = TAKES_ONE.test(method) && !TAKES_TWO_ALL_THE_SAME.test(method);
  // A third argument is the message, unless it is a margin, a property's value or the like.
  const takesThree = /^(closeTo|approximately|operator|\w*[pP]ropertyVal)$/.test(method);
  const args = path.node.arguments.slice(0, takesOne ? 1 : takesThree ? 3 : 2);
  const quotesSource = (method === '' || method === 'ok') && path.node.arguments.length === 1;
  return withAwait(
    { path, args, fails: 'at once', quotesSource, wantsThrow: THROWS.test(method) },
    [method],
  );
}

function withAwait(library: LibraryCall, words: string[]): LibraryCall {
  const { parent } = withWrappers(library.path);
  if (parent?.node.type === 'AwaitExpression') return { ...library, path: parent };
  return words.some((word) => ASYNCHRONOUS.test(word)) ? { ...library, fails: 'later' } : library;
}

/** Whether the source shows that something around an assertion is there to catch its error. */
export function isMeantToBeCaught({ path }: LibraryCall): boolean {
  return [path, ...ancestors(path)].some(({ parent, key }) => {
    const outer = parent?.node;
    if (outer?.type === 'TryStatement') return key === 'block' && !!outer.handler;
    if (!outer || key !== 'arguments' || !isCall(outer)) return false;
    return CATCHES.test(spell(outer.callee).at(-1) ?? '');
  });
}

/**
 * What shows the result of a function that should throw: the one call that it consists of, or the
 * function itself if it is async. Either gives a value only where the assertion is going to fail.
 */
export function resultInsteadOfThrow({
  args: [tested],
  wantsThrow,
}: LibraryCall): Node | undefined {
  const fn = wantsThrow && tested && bare(tested);
  if (!fn || !isFunctionLiteral(fn) || fn.generator) return undefined;
  if (fn.async) return fn;
  const [only, ...more] = fn.body.type === 'BlockStatement' ? fn.body.body : [fn.body];
  const result =
    only?.type === 'ReturnStatement'
      ? only.argument
      : only?.type === 'ExpressionStatement'
        ? only.expression
        : only;
  return more.length === 0 && /^(Call|New)Expression$/.test(result?.type ?? '')
    ? (result as Node)
    : undefined;
}
