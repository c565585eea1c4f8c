// Mode 'strip': takes the checks out, and then the imports that only they used.
import { countUpTo } from '../../base/source.js';
import { flagCall, quieten } from './call-flags.js';
import { calleeOf } from '../find/calls.js';
import type { Context } from '../analyze/context.js';
import { call, type Code, type Range, sequence, type Wrap, ZERO } from '../edits.js';
import { rejectBarePredicate } from '../warnings/mistakes.js';
import { originOf } from '../analyze/origin.js';
import { GROUPED } from '../capture/recorder.js';
import {
  type Call,
  endOf,
  identifiersOf,
  isFunction,
  isMember,
  isSpread,
  isTypeOnly,
  type Node,
  rangeOf,
  startOf,
} from '../analyze/syntax.js';
import { ancestors, opensStatement, type Path, withWrappers } from '../analyze/tree.js';

const EFFECTS: Record<string, string | undefined> = {
  AssignmentExpression: 'an assignment',
  UpdateExpression: 'an increment or decrement',
  AwaitExpression: 'an await',
  YieldExpression: 'a yield',
};

/** `(0, x)` is the value alone: it passes on no `this`, and gives a function no name. */
const VALUE = sequence([ZERO, GROUPED]);

/** `paths` has every node of the file. */
export function strip(context: Context, paths: Path[]): void {
  const dropped = new Set<Node>();
  const isDropped = (path: Path): boolean =>
    [path, ...ancestors(path)].some(({ node }) => dropped.has(node));
  for (const path of context.tree.calls) {
    const callee = calleeOf(path.node, path.scope, context).exported;
    if (!callee || isDropped(path)) continue;
    rejectBarePredicate(path, callee, context);
    flagCall(path.node, callee, false, context);
    quieten(path, callee, context);
    for (const node of stripCall(path, callee, context)) dropped.add(node);
  }
  if (dropped.size === 0) return;

  const gone = [...dropped].map(rangeOf).sort((a, b) => a.start - b.start);
  const rangeAround = (node: Node): Range | undefined => {
    const range = gone[countUpTo(gone, startOf(node), ({ start }) => start) - 1];
    return range && endOf(node) <= range.end ? range : undefined;
  };
  const used = new Set<Node | undefined>();
  for (const path of paths) {
    const { node, scope } = path;
    const range = rangeAround(node);
    if (range) warnOfEffect(path, range, context);
    else if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && isReference(path)) {
      const id = scope.find(node.name)?.id;
      // A shorthand has two nodes at one place.
      if (id && startOf(id) !== startOf(node)) used.add(id);
    }
  }
  for (const id of namedInMetadata(paths, context)) used.add(id);
  // A component's template can use an import without the script showing it.
  for (const path of context.component ? [] : paths) {
    const ids = importedBy(path, context);
    if (ids.length > 0 && !rangeAround(path.node) && !ids.some((id) => used.has(id))) {
      context.edits.push({ is: 'remove', ...rangeOf(path.node) });
    }
  }
}

/** Returns the nodes that are dropped. */
function stripCall(path: Path<Call>, callee: string, { edits }: Context): Node[] {
  const { node } = path;
  const replace = (code: Code, kept?: Node): Node[] => {
    const wrap: Wrap = { is: 'wrap', ...rangeOf(node), code, keep: kept ? rangeOf(kept) : null };
    edits.push({ ...wrap, opensStatement: opensStatement(path) });
    return [node.callee, ...node.arguments].filter((part) => part !== kept);
  };
  const statement = withWrappers(path).parent;
  if (callee === 'must' || (callee === 'check' && isUnused(path))) {
    if (statement?.node.type !== 'ExpressionStatement') return replace({ is: 'undefined' });
    edits.push({ is: 'remove', ...rangeOf(statement.node) });
    return [statement.node];
  }
  if (callee === 'unreachable') return replace({ is: 'throw', text: 'unreachable' });
  const [first, second] = node.arguments;
  if (!first || node.arguments.some(isSpread)) return [];
  if (callee === 'check')
    return replace({ is: 'not', operand: { is: 'not', operand: GROUPED } }, first);
  if (callee === 'unwrap') return replace(VALUE, first);
  return callee === 'pack' && second ? replace(call(VALUE), second) : [];
}

function isUnused(path: Path): boolean {
  const { parent, key, index } = withWrappers(path);
  const node = parent?.node;
  if (!parent || node?.type === 'ExpressionStatement') return true;
  if (node?.type === 'UnaryExpression') return node.operator === 'void';
  if (node?.type === 'SequenceExpression')
    return index < node.expressions.length - 1 || isUnused(parent);
  const isResult =
    node?.type === 'LogicalExpression'
      ? key === 'right'
      : node?.type === 'ConditionalExpression' && key !== 'test';
  return isResult && isUnused(parent);
}

/** With `emitDecoratorMetadata`, the types in a class that has decorators become values. */
function namedInMetadata(paths: Path[], { source }: Context): (Node | undefined)[] {
  const classOf = (path: Path): Node | undefined =>
    ancestors(path).find(({ node }) => /^Class(Declaration|Expression)$/.test(node.type))?.node;
  const decorated = new Set(paths.filter(({ node }) => node.type === 'Decorator').map(classOf));
  return (decorated.size > 0 ? paths : []).flatMap((path) => {
    const { typeAnnotation, returnType } = path.node as {
      typeAnnotation?: Node;
      returnType?: Node;
    };
    const type = typeAnnotation ?? returnType;
    if (!type || !decorated.has(classOf(path))) return [];
    const names = source.text.slice(startOf(type), endOf(type)).match(/[$\p{IDC}]+/gu) ?? [];
    return names.map((name) => path.scope.find(name)?.id);
  });
}

function isReference({ parent, key }: Path): boolean {
  const node = parent?.node;
  if (!node || key === 'imported' || key === 'exported') return false;
  const isKey = isMember(node) ? key === 'property' : key === 'key';
  return !isKey || ('computed' in node && !!node.computed);
}

function warnOfEffect(path: Path, range: Range, { source, warnings }: Context): void {
  const { node } = path;
  const effect =
    node.type === 'UnaryExpression' && node.operator === 'delete' ? 'a delete' : EFFECTS[node.type];
  if (
    !effect ||
    ancestors(path).some((outer) => isFunction(outer.node) && startOf(outer.node) >= range.start)
  )
    return;
  const message = `Mode 'strip' removes ${effect} along with this check. Move it out of the check if it must happen.`;
  warnings.push(source.warning(startOf(node), message));
}

/** The identifiers that a statement binds, if it does nothing but import one of our modules. */
function importedBy({ node, scope, index }: Path, { modules }: Context): Node[] {
  if (index < 0) return [];
  if (node.type === 'ImportDeclaration') {
    const values = node.specifiers.filter((specifier) => !isTypeOnly(specifier));
    return modules.isOurs(node.source.value) ? values.map(({ local }) => local) : [];
  }
  if (node.type === 'TSImportEqualsDeclaration') {
    return !node.isExport && modules.exportOf(originOf(node.id, scope)) === '' ? [node.id] : [];
  }
  if (node.type !== 'VariableDeclaration') return [];
  const isImport = node.declarations.every(
    ({ init }) => init && /^\w*$/.test(modules.exportOf(originOf(init, scope)) ?? '-'),
  );
  return isImport ? identifiersOf(node) : [];
}
