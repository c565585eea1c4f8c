import type * as t from '@babel/types';
import {
  boundBy,
  endOf,
  identifiersOf,
  isFunction,
  isTypeOnly,
  type Node,
  startOf,
  stringOf,
} from './syntax.js';

/** One value that a binding is given: a property of an expression or of a module, or unknown. */
export type Value =
  { node: Node; scope: Scope; steps: string[] } | { module: string; steps: string[] } | undefined;

/** One declarator of a `const`, `let`, `var` or `using` that is a statement of its own. */
export interface Declaration {
  node: t.VariableDeclarator;
  keyword: string;
  /** The block, or other list of statements, that it is in. */
  block: Node;
  scope: Scope;
}

export interface Binding {
  /** `static` may not exist at run time: an enum, a namespace, a type, or what `declare` describes. */
  kind: 'import' | 'var' | 'let' | 'parameter' | 'static' | 'other';
  id: t.Identifier;
  values: Value[];
  /** It is given a value somewhere else than in its declaration. */
  isReassigned: boolean;
  /** Code from here on runs only once the variable can be read, unless it is hoisted. */
  readyAt: number | undefined;
  declaration: Declaration | undefined;
}

export class Scope {
  #bindings: Map<string, Binding> | undefined;

  constructor(
    readonly parent: Scope | undefined,
    readonly holdsVars: boolean,
  ) {}

  find(name: string): Binding | undefined {
    let found = this.#bindings?.get(name);
    for (let outer = this.parent; outer && !found; outer = outer.parent) {
      found = outer.#bindings?.get(name);
    }
    return found;
  }

  /** Whether the name means here what the file declares at its top level. */
  isTopLevel(name: string): boolean {
    if (this.#bindings?.has(name)) return !this.parent;
    return this.parent?.isTopLevel(name) ?? false;
  }

  declare(id: t.Identifier, kind: Binding['kind'], ...values: Value[]): Binding {
    if (kind === 'var' && !this.holdsVars && this.parent)
      return this.parent.declare(id, kind, ...values);
    const known = this.#bindings?.get(id.name);
    if (known) {
      known.values.push(...values);
      known.isReassigned = true;
      return known;
    }
    const binding = {
      kind,
      id,
      values,
      isReassigned: false,
      readyAt: undefined,
      declaration: undefined,
    };
    (this.#bindings ??= new Map()).set(id.name, binding);
    return binding;
  }
}

/** Declares what `node` declares in `scope`, and returns the scope of its children. */
export function enter(node: Node, parent: Node | undefined, scope: Scope): Scope {
  if (isFunction(node)) {
    const inner = new Scope(scope, true);
    for (const parameter of node.params) {
      for (const [id] of boundBy(parameter)) {
        inner.declare(id, 'parameter', undefined).readyAt = startOf(node.body);
      }
    }
    if (node.type === 'FunctionExpression' && node.id) inner.declare(node.id, 'other', undefined);
    if (node.type === 'FunctionDeclaration' && node.id) scope.declare(node.id, 'other', undefined);
    return inner;
  }
  switch (node.type) {
    case 'BlockStatement':
      return new Scope(scope, !!parent && isFunction(parent));
    case 'StaticBlock':
    case 'TSModuleBlock':
      return new Scope(scope, true);
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'SwitchStatement':
      return new Scope(scope, false);
    case 'CatchClause':
    case 'ClassExpression': {
      const inner = new Scope(scope, false);
      const pattern = node.type === 'CatchClause' ? node.param : node.id;
      for (const [id] of boundBy(pattern)) inner.declare(id, 'other', undefined);
      return inner;
    }
    case 'ClassDeclaration':
      if (node.id) scope.declare(node.id, node.declare ? 'static' : 'other', undefined);
      break;
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
      if (node.id.type === 'Identifier') scope.declare(node.id, 'static', undefined);
      // For what `mergeNamespaces` declares.
      return new Scope(scope, false);
    case 'VariableDeclaration':
      // `declare const` describes a global, and binds nothing.
      if (!node.declare) declareVariables(node, parent, scope);
      break;
    case 'ImportDeclaration':
      declareImports(node, scope);
      break;
    case 'TSImportEqualsDeclaration': {
      const { moduleReference: target } = node;
      const module = target.type === 'TSExternalModuleReference' && stringOf(target.expression);
      scope.declare(node.id, 'static', module ? { module, steps: [] } : undefined);
    }
  }
  return scope;
}

/** Not the head of a loop, nor a `case`, past whose declarations control can jump. */
const RUNS_IN_ORDER = /^(Program|BlockStatement|StaticBlock)$/;

function declareVariables(
  statement: t.VariableDeclaration,
  parent: Node | undefined,
  scope: Scope,
): void {
  const { kind, declarations } = statement;
  const block = parent && RUNS_IN_ORDER.test(parent.type) ? parent : undefined;
  for (const node of declarations) {
    for (const [id, steps] of boundBy(node.id, [])) {
      const values = node.init ? [steps && { node: node.init, scope, steps }] : [];
      const binding = scope.declare(id, kind === 'var' ? 'var' : 'let', ...values);
      if (binding.id !== id) continue;
      binding.declaration = block && { node, keyword: kind, block, scope };
      if (parent?.type === 'ForOfStatement' || parent?.type === 'ForInStatement')
        binding.readyAt = startOf(parent.body);
      else if (kind === 'var' || parent?.type !== 'SwitchCase') binding.readyAt = endOf(node);
    }
  }
}

/** What the module of an import `with { type: 'macro' }` starts with, in an origin. */
const MACRO = 'macro:';

function declareImports(node: t.ImportDeclaration, scope: Scope): void {
  const isMacro = node.attributes?.some(({ value }) => value.value === 'macro');
  const module = (isMacro ? MACRO : '') + node.source.value;
  for (const specifier of node.specifiers) {
    const steps = specifier.type === 'ImportDefaultSpecifier' ? ['default'] : [];
    if (specifier.type === 'ImportSpecifier') {
      const { imported } = specifier;
      steps.push(imported.type === 'Identifier' ? imported.name : imported.value);
    }
    const isValue = steps.length > 0 && !isTypeOnly(node) && !isTypeOnly(specifier);
    scope.declare(specifier.local, isValue ? 'import' : 'static', { module, steps });
  }
}

/** One block of a TypeScript namespace or enum, with the dotted name that leads to it. */
export interface Namespace {
  node: t.TSModuleDeclaration | t.TSEnumDeclaration;
  name: string;
  scope: Scope;
}

/** Blocks with one name are one namespace, and each sees what the others export. */
export function mergeNamespaces(namespaces: Namespace[]): void {
  for (const { node, name, scope } of namespaces) {
    for (const other of namespaces) {
      const isAround = startOf(other.node) <= startOf(node) && endOf(node) <= endOf(other.node);
      // An enum's members have no scope but this one.
      if (
        (isAround && other.node.type !== 'TSEnumDeclaration') ||
        !`${name}.`.startsWith(`${other.name}.`)
      )
        continue;
      for (const id of exportsOf(other.node)) scope.declare(id, 'static', undefined);
    }
  }
}

function exportsOf(block: Namespace['node']): t.Identifier[] {
  if (block.type === 'TSEnumDeclaration')
    return (block.body ?? block).members.flatMap(({ id }) => identifiersOf(id));
  const { body, declare } = block;
  const statements: Node[] = body?.type === 'TSModuleBlock' ? body.body : [];
  return statements.flatMap((statement) => {
    const isImplied = declare || ('isExport' in statement && statement.isExport);
    const node =
      statement.type === 'ExportNamedDeclaration' ? statement.declaration : isImplied && statement;
    if (!node || isType(node)) return [];
    const declared = node.type === 'VariableDeclaration' ? node.declarations : [node];
    return declared.flatMap((one) => ('id' in one ? identifiersOf(one.id) : []));
  });
}

const isType = ({ type }: Node): boolean => /^TS(Interface|TypeAlias)Declaration$/.test(type);
