// Follows an expression back, through bindings, to the module or the global that it came from.
import type { Scope, Value } from './scope.js';
import { bare, isCall, isMember, keyOf, type Node, stringOf } from './syntax.js';

export interface Origin {
  /** Empty for a global, whose name is then the first step. */
  module: string;
  /** Property names, `()` for a call and `new` for a construction. */
  steps: string[];
}

/** Longer than any real way to reach an import. It also ends the search in a cycle. */
const MAX_HOPS = 12;

export function originOf(expression: Node, scope: Scope, hops = 0): Origin | undefined {
  /** Last first. */
  const steps: string[] = [];
  for (let outer = expression; hops <= MAX_HOPS; hops++) {
    const node = withoutThisGuard(outer);
    let step: string | undefined = '()';
    if (node.type === 'Identifier') {
      const binding = scope.find(node.name);
      const root = binding
        ? commonOrigin(binding.values, hops)
        : { module: '', steps: [node.name] };
      return extend(root, steps.reverse());
    } else if (isMember(node)) [outer, step] = [node.object, keyOf(node.property, node.computed)];
    else if (node.type === 'NewExpression') [outer, step] = [node.callee, 'new'];
    else if (node.type === 'TaggedTemplateExpression') outer = node.tag;
    else {
      const module =
        node.type === 'AwaitExpression' ? importedBy(bare(node.argument)) : requiredBy(node);
      if (module) return { module, steps: steps.reverse() };
      if (!isCall(node)) break;
      outer = node.callee;
    }
    if (step === undefined) break;
    steps.push(step);
  }
  return undefined;
}

/** A module or a part of it, and not what a call of one has returned. */
export function isExport({ module, steps }: Origin): boolean {
  return !!module && !steps.some((step) => step === '()' || step === 'new');
}

/** By the naming rule of babel-plugin-macros, or by the attribute that Bun and Parcel ask for. */
export function isMacro({ module }: Origin): boolean {
  return /^macro:|[./]macro(\.[cm]?[jt]s)?$/.test(module);
}

/** Compilers write a call of an import as `(0, module.name)(…)`. */
export function withoutThisGuard(expression: Node): Node {
  const node = bare(expression);
  if (node.type !== 'SequenceExpression') return node;
  const [first, second, ...more] = node.expressions;
  return first?.type === 'NumericLiteral' && second && more.length === 0 ? bare(second) : node;
}

export function requiredBy(node: Node): string | undefined {
  const isRequire =
    isCall(node) && node.callee.type === 'Identifier' && node.callee.name === 'require';
  return isRequire ? stringOf(node.arguments[0]) : undefined;
}

function importedBy(node: Node): string | undefined {
  if (node.type === 'ImportExpression') return stringOf(node.source);
  return isCall(node) && node.callee.type === 'Import' ? stringOf(node.arguments[0]) : undefined;
}

function extend(origin: Origin | undefined, steps: string[]): Origin | undefined {
  if (!origin || steps.length === 0) return origin;
  return { module: origin.module, steps: [...origin.steps, ...steps] };
}

const known = new WeakMap<Value[], Origin | undefined>();

/** A binding has an origin when every value that it is ever given has the same one. */
function commonOrigin(values: Value[], hops: number): Origin | undefined {
  const found = known.get(values);
  if (found || known.has(values)) return found;
  known.set(values, undefined);
  const [first, ...others] = values.map((value) =>
    value && 'node' in value
      ? extend(originOf(value.node, value.scope, hops + 1), value.steps)
      : value,
  );
  const agree = others.every(
    (other) => other?.module === first?.module && String(other?.steps) === String(first?.steps),
  );
  known.set(values, agree ? first : undefined);
  return known.get(values);
}
