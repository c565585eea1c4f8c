// A test or a row that returns a predicate's result means to assert it, and no runner looks at that
// result. `() => equal(a, b)` becomes `() => equal.__returned(equal(a, b), place)`.
import type * as t from '@babel/types';
import { NEGATED } from '../../../../runtime/src/site/flags.js';
import { TEXT_ONLY } from '../../../../runtime/src/site/format.js';
import { isAssertion, repeat } from '../find/calls.js';
import type { Context } from '../analyze/context.js';
import {
  assign,
  type Code,
  member,
  name,
  ORIGINAL,
  sequence,
  type Statement,
  string,
} from '../edits.js';
import { functionOf, mentions, resultsOf, type Scoped, valueOf } from '../analyze/functions.js';
import { callsImport, encodePlace, isPredicateCall, through } from '../capture/predicates.js';
import type { Scope } from '../analyze/scope.js';
import {
  bare,
  type Call,
  endOf,
  isCall,
  methodOf,
  type Node,
  rangeOf,
  startOf,
} from '../analyze/syntax.js';
import type { Path } from '../analyze/tree.js';

const RESULT = '_checkmustResult';

export class Returned {
  #needsVariable = false;
  readonly #calls = new Set<Node>();
  /** How often each function that is declared apart has been given as a body. */
  readonly #uses = new Map<t.Function, number>();

  constructor(private readonly context: Context) {}

  has(call: Node): boolean {
    return this.#calls.has(call);
  }

  /** `path` starts a test, or is a call of `each`. */
  add({ node, scope }: Path<Call>): void {
    const { tree, source } = this.context;
    for (const argument of node.arguments.map(bare)) {
      const fn = functionOf({ node: argument, scope }, tree);
      if (!fn) continue;
      if (argument !== fn) {
        // Whatever else uses the function may want its `false`.
        const uses = (this.#uses.get(fn) ?? 0) + 1;
        this.#uses.set(fn, uses);
        if (argument.type !== 'Identifier' || mentions(argument.name, source.text) > uses + 1)
          continue;
      }
      this.#addResults(fn);
    }
  }

  #addResults(fn: t.Function): void {
    for (const result of resultsOf(fn, this.context.tree)) this.#addResult(result, fn, false);
  }

  /** Follows the parts that make the whole false when they are false, or true if `negated`. */
  #addResult({ node: outer, scope }: Scoped, fn: t.Function, negated: boolean): void {
    const { context } = this;
    const node = bare(outer);
    const follow = (part: Node, isNegated = negated): void =>
      this.#addResult({ node: part, scope }, fn, isNegated);
    if (node.type === 'AwaitExpression') follow(node.argument);
    else if (node.type === 'UnaryExpression' && node.operator === '!')
      follow(node.argument, !negated);
    else if (node.type === 'ConditionalExpression') {
      follow(node.consequent);
      follow(node.alternate);
    } else if (node.type === 'LogicalExpression') {
      const operands = [node.right];
      const eachDecides = node.operator === (negated ? '||' : '&&');
      // With a loop, since a chain may be longer than the stack is deep.
      let left = bare(node.left);
      for (
        ;
        left.type === 'LogicalExpression' && left.operator === node.operator;
        left = bare(left.left)
      )
        if (eachDecides) operands.push(left.right);
      for (const operand of eachDecides ? [...operands, left] : operands) follow(operand);
    } else if (node.type === 'Identifier') {
      const value = valueOf({ node, scope }, context.tree);
      if (value.node !== node && isOnlyResult(node, value.node, fn, context))
        this.#addResult(value, fn, negated);
    } else if (isCall(node) && /^(then|every)$/.test(methodOf(node) ?? '') && !negated) {
      const callback = node.arguments[0] && bare(node.arguments[0]);
      if (callback && context.tree.functions.has(callback))
        this.#addResults(callback as t.Function);
    } else if (isCall(node) && !this.#calls.has(node)) this.#addCall(node, scope, negated);
  }

  #addCall(node: Call, scope: Scope, negated: boolean): void {
    const { context } = this;
    const flags = (context.options.mode === 'text' ? TEXT_ONLY : '') + (negated ? NEGATED : '');
    const place = (): string => encodePlace(node, flags, context);
    const callee = repeat(node.callee);
    if (isPredicateCall(node, scope, context)) {
      context.edits.push(...through(node, node, '__returned', [place()]));
    } else if (callee && this.#mayBePredicate(node, scope)) {
      // `(r = f(x), f.__ifReturned?.(r, place), r)`: nothing can run between the three.
      const args = [name(RESULT), string(place())];
      const ask: Code = {
        is: 'call',
        callee: member(callee, '__ifReturned'),
        args,
        optional: true,
      };
      const code = sequence([assign([RESULT], ORIGINAL), ask, name(RESULT)]);
      context.edits.push({ is: 'wrap', ...rangeOf(node), code });
      this.#needsVariable = true;
    } else return;
    this.#calls.add(node);
  }

  #mayBePredicate(node: Call, scope: Scope): boolean {
    const { context } = this;
    return (
      !context.component && callsImport(node, scope, context) && !isAssertion(node, scope, context)
    );
  }

  /** The statements for the top of the file. */
  finish(): Statement[] {
    return this.#needsVariable ? [{ is: 'declare', keyword: 'var', names: [RESULT] }] : [];
  }
}

/** `const same = equal(a, b); return same;`, where failing at the call skips no other code. */
function isOnlyResult(id: t.Identifier, value: Node, fn: t.Function, { source }: Context): boolean {
  if (fn.body.type !== 'BlockStatement') return false;
  const [declaration, last] = fn.body.body.slice(-2);
  const within = (node: Node, statement: Node | undefined): boolean =>
    !!statement && startOf(statement) <= startOf(node) && endOf(node) <= endOf(statement);
  return (
    declaration?.type === 'VariableDeclaration' &&
    within(value, declaration) &&
    last?.type === 'ReturnStatement' &&
    source.text.slice(startOf(last), endOf(last)).replace(/^return\s+(await\s+)?|;$/g, '') ===
      id.name
  );
}
