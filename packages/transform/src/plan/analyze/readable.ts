// The rule for every read of a variable that the rewrite adds. It lists what is allowed, so a kind of
// binding that nobody has thought of is left alone.
import type { Source } from '../../base/source.js';
import type { Context } from './context.js';
import { freeNames } from './free-names.js';
import { isExport, isMacro, originOf } from './origin.js';
import type { Binding, Scope } from './scope.js';
import { bare, endOf, isCall, isFunction, type Node, startOf } from './syntax.js';
import { isField, type Path } from './tree.js';

/** These mean something else in some functions. TypeScript gives the type of `this` as a parameter. */
const CONTEXTUAL = /^(await|yield|arguments|this)$/;

/** Whether the check may read the variable at its start, with nobody able to tell. */
export function mayRead(binding: Binding, check: Path, context: Context): boolean {
  const { id, readyAt = Infinity } = binding;
  if (!isOrdinary(binding) || !isPlainName(id.name, check.scope, context)) return false;
  if (check.scope.find(id.name) !== binding || startOf(check.node) < readyAt) return false;

  const [innermost] = functionsBetween(binding, check);
  if (!innermost) return true;
  if (binding.kind === 'let' && mayRunEarly(binding, check)) return false;
  // A function must not gain a name. It would keep that value alive, and a compiler that lowers
  // `let` has decided already which variables are captured.
  return freeNames(innermost).some(({ name }) => name === id.name);
}

/**
 * Whether a name that the condition reads may be read once more at the same place, or without the
 * `typeof` that protects it. An import is read again, but only a variable is known to exist.
 */
export function mayReadAgain(name: string, scope: Scope, { tree }: Context): boolean {
  const kind = scope.find(name)?.kind;
  return !tree.hasWith && (kind === 'import' || isDeclared(name, scope));
}

/** Whether the name is that of a variable, a function or a class, which no compiler erases. */
export function isDeclared(name: string, scope: Scope): boolean {
  return /^(var|let|parameter|other)$/.test(scope.find(name)?.kind ?? '');
}

/** A parameter, or a variable that is no import in disguise and that no compiler makes a getter of. */
export function isOrdinary({ kind, values: [value] }: Binding): boolean {
  if (kind !== 'let' && kind !== 'var') return kind === 'parameter';
  if (!value || !('node' in value)) return true;
  const origin = originOf(value.node, value.scope);
  if (!origin) return true;
  // Svelte's `$state(…)` and `$derived.by(…)`.
  if (!origin.module) return !(isCall(bare(value.node)) && origin.steps[0]?.startsWith('$'));
  return !isMacro(origin) && !isExport(origin);
}

/** Inside `with` a name can be a getter, and a component's compiler gives top-level ones a meaning. */
function isPlainName(name: string, scope: Scope, { tree, component }: Context): boolean {
  if (tree.hasWith || CONTEXTUAL.test(name)) return false;
  return !component || !scope.isTopLevel(name);
}

/** A hoisted function can be called before a variable above it has its value. */
export function mayRunEarly(binding: Binding, check: Path): boolean {
  return functionsBetween(binding, check).at(-1)?.type === 'FunctionDeclaration';
}

/** Those that have the check but not the variable, innermost first. Parts of a class count too. */
function functionsBetween({ id }: Binding, check: Path): Node[] {
  const found: Node[] = [];
  for (let inner = check; inner.parent; inner = inner.parent) {
    const { node } = inner.parent;
    if (startOf(node) <= startOf(id) && startOf(id) < endOf(node)) break;
    if (isFunction(node) || node.type === 'StaticBlock' || isField(inner)) found.push(node);
  }
  return found;
}

export function mayChange({ isReassigned, declaration }: Binding, { source }: Context): boolean {
  return declaration?.keyword !== 'const' && (isReassigned || assignsUnseen(source));
}

const unseen = new WeakMap<Source, boolean>();

/** Through `eval` and `arguments`, a variable can change with no assignment to its name. */
function assignsUnseen(source: Source): boolean {
  const assigns = unseen.get(source) ?? /\beval\(|\barguments\[/.test(source.text);
  unseen.set(source, assigns);
  return assigns;
}
