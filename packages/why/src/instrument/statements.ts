// The probes before, inside and after statements.
import type * as t from '@babel/types';
import {
  bare,
  boundBy,
  endOf,
  type Node,
  rangeOf,
  startOf,
  takesName,
} from '../../../transform/src/plan/analyze/syntax.js';
import { Operation } from '../protocol/probes.js';
import { condition, expression, peek } from './expressions.js';
import { addSite, type Position, probeCall, type Span, wrap } from './file.js';
import { functionsIn } from './functions.js';
import {
  isAssertion,
  isDeclaredForTools,
  isReadAsText,
  readingOf,
  receiverOf,
} from './patterns.js';

export function statements(list: Node[], at: Position, isTopLevel = false): void {
  for (const node of list) {
    if (isTopLevel && isDeclaredForTools(node, at.file)) functionsIn(node, at);
    else statement(node, at);
  }
}

/** `start` lies before the node's labels or its `export`, from which a probe must not part it. */
function statement(node: Node, outer: Position, start = startOf(node)): void {
  const { file } = outer;
  const begin = (end = endOf(node), asserts = false): Position => {
    const site = addSite(outer, 'statement', { start, end }, asserts ? { asserts } : {});
    file.insert(start, `${probeCall(outer, Operation.reach, site)};`);
    return { ...outer, statement: site };
  };
  switch (node.type) {
    case 'BlockStatement':
      return statements(node.body, outer);
    case 'LabeledStatement':
      return statement(node.body, outer, start);
    case 'ExportNamedDeclaration':
      return node.declaration ? statement(node.declaration, outer, start) : undefined;
    case 'ExpressionStatement':
      if (isReadAsText(node.expression, file)) return;
      return expressionStatement(node, begin(endOf(node), isAssertion(node.expression)));
    case 'VariableDeclaration':
      if (node.declare) return;
      if (node.declarations.some(({ init }) => init && isReadAsText(init, file))) return;
      return declaration(node, begin());
    case 'ReturnStatement':
      return exit(
        node.argument,
        node,
        begin(endOf(node), !!node.argument && isAssertion(node.argument)),
      );
    case 'ThrowStatement':
      return exit(node.argument, node, begin());
    case 'BreakStatement':
    case 'ContinueStatement':
      return void begin();
    case 'IfStatement':
      return ifStatement(node, begin(endOfHead(node.consequent, outer)));
    case 'SwitchStatement':
      return switchStatement(node, begin(endOf(node.discriminant) + 1));
    case 'TryStatement':
      return tryStatement(node, outer);
    case 'DoWhileStatement':
      return loop(node, begin(startOf(node) + 'do'.length));
    case 'WhileStatement':
    case 'ForStatement':
      return loop(node, begin(endOfHead(node.body, outer)));
    case 'ForInStatement':
    case 'ForOfStatement':
      return forEach(node, begin(endOfHead(node.body, outer)), start);
    default:
      return functionsIn(node, outer);
  }
}

function endOfHead(body: Node, { file }: Position): number {
  let end = startOf(body);
  while (/\s/.test(file.source.text[end - 1] ?? '')) end--;
  return end;
}

/** The body of an `if` or a loop, which gets braces so that it can hold probes. */
function body(node: Node, at: Position, before = '', after = ''): void {
  at.file.insert(startOf(node), `{${before}`);
  statement(node, at);
  at.file.insert(endOf(node), `${after}}`);
}

function expressionStatement(node: t.ExpressionStatement, at: Position): void {
  const { file } = at;
  const value = bare(node.expression);
  const call = value.type === 'AwaitExpression' ? bare(value.argument) : value;
  const after: string[] = [];
  if (isAssertion(value)) {
    after.push(probeCall(at, Operation.reach, addSite(at, 'passed', node)));
  } else if (call.type === 'CallExpression') {
    const receiver = receiverOf(call, file);
    if (receiver && call === value) file.insert(startOf(node), `${peek(receiver, at)};`);
    const handed = call.arguments.flatMap((argument) => readingOf(argument, file) ?? []);
    for (const { node: changed, args } of receiver ? [receiver, ...handed] : handed)
      after.push(probeCall(at, Operation.change, addSite(at, 'change', changed), ...args));
  }
  expression(node.expression, at, 'unused');
  if (after.length > 0) file.insert(endOf(node), `;${after.join(';')};`);
}

/** Variables are read after the statement, which leaves a function the name that it gets from one. */
function declaration(node: t.VariableDeclaration, at: Position): void {
  let writes = '';
  for (const { id, init } of node.declarations) {
    functionsIn(id, at);
    if (!init) continue;
    expression(init, at, id.type === 'Identifier' ? 'recorded' : 'quoted');
    if (!takesName(bare(init))) writes += writesOf(id, at);
  }
  if (writes) at.file.insert(endOf(node), `;${writes}`);
}

function writesOf(pattern: Node, at: Position): string {
  const writes = [...boundBy(pattern)]
    .filter(([id]) => at.file.isVariable(id))
    .map(
      ([id]) => `${probeCall(at, Operation.write, addSite(at, 'write', nameSpan(id)), id.name)};`,
    );
  return writes.join('');
}

/** Without its type. */
function nameSpan(id: t.Identifier): Span {
  return { start: startOf(id), end: startOf(id) + id.name.length };
}

function exit(value: Node | null | undefined, node: Node, at: Position): void {
  if (!value) return;
  const [kind, operation] =
    node.type === 'ThrowStatement'
      ? (['throw', Operation.value] as const)
      : (['return', Operation.return] as const);
  wrap(at, value, operation, addSite(at, kind, value), () => expression(value, at, 'recorded'));
}

function ifStatement({ test, consequent, alternate }: t.IfStatement, at: Position): void {
  condition(test, at, consequent, alternate);
  body(consequent, at);
  if (alternate) body(alternate, at);
}

function switchStatement({ discriminant, cases }: t.SwitchStatement, at: Position): void {
  const subject = addSite(at, 'condition', discriminant);
  wrap(at, discriminant, Operation.value, subject, () =>
    expression(discriminant, { ...at, condition: subject }, 'recorded'),
  );
  // A label with no statements belongs to the branch that it falls into.
  let start: number | undefined;
  for (const clause of cases) {
    start ??= startOf(clause);
    if (clause.test) expression(clause.test, at);
    const [first] = clause.consequent;
    if (!first) continue;
    const span = { start, end: endOf(clause) };
    const branch = addSite(at, 'branch', span, { condition: subject, when: 'case' });
    start = undefined;
    at.file.insert(startOf(first), `${probeCall(at, Operation.reach, branch)};`);
    statements(clause.consequent, at);
  }
}

function tryStatement({ block, handler, finalizer }: t.TryStatement, at: Position): void {
  statement(block, at);
  if (handler) {
    const { param, body: clause } = handler;
    if (!param) at.file.insert(startOf(clause), '(__whyError)');
    functionsIn(param, at);
    const error = param ? (param.type === 'Identifier' ? param.name : 'void 0') : '__whyError';
    const caught = probeCall(at, Operation.catch, addSite(at, 'catch', handler), error);
    at.file.insert(startOf(clause) + 1, `${caught};`);
    statement(clause, at);
  }
  if (finalizer) statement(finalizer, at);
}

function round(node: t.Loop, at: Position): string {
  return `${probeCall(at, Operation.reach, addSite(at, 'round', node.body))};`;
}

function loop(node: t.WhileStatement | t.DoWhileStatement | t.ForStatement, at: Position): void {
  if (node.type === 'ForStatement') {
    const { init, update } = node;
    if (init?.type === 'VariableDeclaration') counters(init, at);
    else if (init) expression(init, at, 'unused');
    if (update) expression(update, at, 'unused');
  }
  if (node.test) condition(node.test, at, node.body, undefined);
  body(node.body, at, round(node, at));
}

/** In the head of a loop, no statement can follow a declaration. */
function counters({ declarations }: t.VariableDeclaration, at: Position): void {
  for (const { id, init } of declarations) {
    if (!init) continue;
    if (id.type !== 'Identifier' || takesName(bare(init))) expression(init, at, 'quoted');
    else {
      const site = addSite(at, 'write', nameSpan(id));
      wrap(at, init, Operation.write, site, () => expression(init, at, 'recorded'));
    }
  }
}

function forEach(node: t.ForInStatement | t.ForOfStatement, at: Position, start: number): void {
  const { left, right } = node;
  const list = readingOf(right, at.file);
  // `for (const x of x)` has to fail on its own `x`.
  const pattern = left.type === 'VariableDeclaration' ? (left.declarations[0]?.id as Node) : left;
  const isShadowed = [...boundBy(pattern)].some(([{ name }]) => name === list?.args[0]);
  if (list && !isShadowed) at.file.insert(start, `${peek(list, at)};`);
  functionsIn(left, at);
  const before = round(node, at) + writesOf(pattern, at);
  if (node.type === 'ForInStatement' || !node.await) {
    expression(right, at, 'quoted');
    return body(node.body, at, before);
  }
  // The loop waits before each round. A probe in its head would count as the end of that wait.
  const wait = probeCall(at, Operation.await, addSite(at, 'await', rangeOf(right)));
  at.file.insert(start, `${wait};`);
  functionsIn(right, at);
  body(node.body, at, `${before}try{`, `}finally{${wait}}`);
}
