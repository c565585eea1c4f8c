// Whether a check may read a variable that its condition does not, with nobody able to tell.
import { freeNames } from './free-names.js';
import { originOf } from './origin.js';
import type { Binding } from './scope.js';
import { bare, endOf, isCall, isFunction, type Node, startOf, takesName } from './syntax.js';
import { ancestors, type Path } from './tree.js';

/** Data, as opposed to a function, an import, or what a compiler turns into a getter. */
export function isWorthReading({ kind, id, declaration }: Binding): boolean {
  // TypeScript gives the type of `this` as a parameter.
  if (kind === 'parameter') return id.name !== 'this';
  if (!declaration) return false;
  const init = declaration.node.init && bare(declaration.node.init);
  if (!init) return true;
  const origin = originOf(init, declaration.scope);
  const isImport =
    !!origin?.module && !origin.steps.some((step) => step === '()' || step === 'new');
  // Svelte's `$state(…)` and `$derived.by(…)`.
  const isRune = isCall(init) && !!origin && !origin.module && !!origin.steps[0]?.startsWith('$');
  return !takesName(init) && !isImport && !isRune;
}

export function isSafeToRead(binding: Binding, check: Path): boolean {
  const { id, readyAt = Infinity } = binding;
  if (check.scope.find(id.name) !== binding || startOf(check.node) < readyAt) return false;

  const [innermost] = functionsBetween(binding, check);
  if (!innermost) return true;
  if (binding.kind === 'let' && mayRunEarly(binding, check)) return false;
  // A function keeps alive what it mentions, so this one must not gain a name.
  return freeNames(innermost).some(({ name }) => name === id.name);
}

/** A hoisted function can be called before a variable above it has its value. */
export function mayRunEarly(binding: Binding, check: Path): boolean {
  return functionsBetween(binding, check).at(-1)?.type === 'FunctionDeclaration';
}

/** Those that have the check but not the variable, innermost first. */
function functionsBetween({ id }: Binding, check: Path): Node[] {
  return ancestors(check)
    .map(({ node }) => node)
    .filter(
      (node) => isFunction(node) && (startOf(id) < startOf(node) || endOf(node) <= startOf(id)),
    );
}
