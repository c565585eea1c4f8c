// What a report may add about the variables around a check: the declarations of those in its
// condition, and the values of those that the condition does not show.
import type * as t from '@babel/types';
import type { Assertion } from '../find/calls.js';
import { isData } from '../analyze/constants.js';
import type { Context } from '../analyze/context.js';
import { freeNames } from '../analyze/free-names.js';
import { isOrdinary, mayChange, mayRead, mayRunEarly } from '../analyze/readable.js';
import type { Binding, Declaration } from '../analyze/scope.js';
import {
  bare,
  endOf,
  identifiersOf,
  isCall,
  isFunction,
  type Node,
  startOf,
  takesName,
} from '../analyze/syntax.js';
import { spell } from '../find/tags.js';
import { ancestors, type Path, withWrappers } from '../analyze/tree.js';

/** A variable whose value is handed to the runtime. */
export interface Local {
  id: t.Identifier;
  /** It may have had another value when a declaration read it. */
  mayChange: boolean;
  /** A parameter of the helper, or of the table's row, that the check is in. */
  isParameter: boolean;
}

export interface Locals {
  values: Local[];
  declarations: Declaration[];
}

export const NO_LOCALS: Locals = { values: [], declarations: [] };

/** A report has no room for more, and each is repeated in the code of every check that has it. */
const MOST_DECLARATIONS = 3;
const MOST_VALUES = 8;
const TELLING =
  /err|issue|problem|violation|fail|reason|cause|message|msg|detail|warning|stdout|output|body|text|data|payload|signal/i;

/** `shown` are the variables that the report has in any case. */
export function localsOf(
  { path, captured, library }: Assertion,
  shown: t.Identifier[],
  context: Context,
): Locals {
  // A component's compiler gives variables a meaning, and inside `with` a name can be a getter.
  if (context.component || context.tree.hasWith) return NO_LOCALS;
  const mentioned = (library?.args ?? path.node.arguments.slice(0, captured)).flatMap(freeNames);
  const declarations = new Set<Declaration>();
  const wanted = new Set<Binding | undefined>();
  const taken = new Set(shown.map(({ name }) => name));

  for (const { name, onlyInCallback } of mentioned) {
    const binding = path.scope.find(name);
    if (onlyInCallback) wanted.add(binding);
    else taken.add(name);
    const declaration = binding && tellingDeclaration(binding, path, context);
    if (declaration && declarations.size < MOST_DECLARATIONS) declarations.add(declaration);
  }
  for (const declaration of declarations) {
    for (const name of namesBeside(declaration)) wanted.add(declaration.scope.find(name));
  }
  const parameters = parametersAround(path).map(({ name }) => path.scope.find(name));

  const values = [...new Set([...wanted, ...parameters])]
    .filter((binding) => binding !== undefined)
    .filter(({ id }) => !taken.has(id.name))
    .filter((binding) => isWorthShowing(binding) && mayRead(binding, path, context))
    .slice(0, MOST_VALUES)
    .map((binding) => ({
      id: binding.id,
      mayChange: mayChange(binding, context) || binding.kind === 'var',
      isParameter: binding.kind === 'parameter' && parameters.includes(binding),
    }));
  return { values, declarations: [...declarations].filter((one) => !readsNamesake(one, values)) };
}

/** A report would give one of these values as what the declaration read under the same name. */
function readsNamesake({ node, scope }: Declaration, values: Local[]): boolean {
  return freeNames(node.init as Node).some(({ name }) =>
    values.some(({ id }) => id.name === name && scope.find(name)?.id !== id),
  );
}

/** Data that a statement or a caller has given, as opposed to a function or an import. */
function isWorthShowing(binding: Binding): boolean {
  const init = binding.declaration?.node.init;
  const isGiven = binding.kind === 'parameter' || !!binding.declaration;
  return isGiven && isOrdinary(binding) && !(init && takesName(bare(init)));
}

/** The declaration that surely gave a variable its value, if that says more than the value does. */
function tellingDeclaration(
  binding: Binding,
  check: Path,
  context: Context,
): Declaration | undefined {
  const { declaration } = binding;
  const init = declaration?.node.init;
  if (!init || mayChange(binding, context) || !isWorthShowing(binding) || isData(init))
    return undefined;
  const { node, block } = declaration;
  const hasRun =
    endOf(node) <= startOf(check.node) &&
    endOf(check.node) <= endOf(block) &&
    !mayRunEarly(binding, check);
  // What a whole file shares is a fixture, and no step of this test.
  const isOfFile = declaration.scope.parent === undefined && ancestors(check).some(isFunctionPath);
  return hasRun && !isOfFile ? declaration : undefined;
}

const isFunctionPath = ({ node }: Path): boolean => isFunction(node);

/** What a declaration reads, and what it declares besides that may tell why, as in `{ ok, error }`. */
function namesBeside(declaration: Declaration): string[] {
  let names = beside.get(declaration);
  if (!names) {
    const { id, init } = declaration.node;
    const declared = identifiersOf(id).map(({ name }) => name);
    const read = freeNames(init as Node).map(({ name }) => name);
    beside.set(declaration, (names = [...declared.filter((name) => TELLING.test(name)), ...read]));
  }
  return names;
}

const beside = new WeakMap<Declaration, string[]>();

/** Those of the helpers and table rows around a check. A plain test's are its runner's tools. */
function parametersAround(check: Path): t.Identifier[] {
  return ancestors(check)
    .filter(isFunctionPath)
    .flatMap((fn) => (fn.node as t.Function).params.slice(0, countOfInputs(fn)))
    .flatMap(identifiersOf);
}

function countOfInputs(fn: Path): number {
  const { parent, key } = withWrappers(fn);
  if (key !== 'arguments' || !parent || !isCall(parent.node)) return Infinity;
  const callee = bare(parent.node.callee);
  const table =
    callee.type === 'TaggedTemplateExpression' ? callee.tag : isCall(callee) && callee.callee;
  const method = table ? spell(table).at(-1) : undefined;
  // After its row, `test.for` passes the test's context.
  return method === 'each' ? Infinity : method === 'for' ? 1 : 0;
}
