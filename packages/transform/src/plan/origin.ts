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
  if (hops > MAX_HOPS) return undefined;
  const node = withoutThisGuard(expression);
  if (node.type === 'Identifier') {
    const binding = scope.find(node.name);
    return binding ? commonOrigin(binding.values, hops) : { module: '', steps: [node.name] };
  }
  const via = (inner: Node, step: string | undefined): Origin | undefined =>
    step === undefined ? undefined : extend(originOf(inner, scope, hops + 1), [step]);
  if (isMember(node)) return via(node.object, keyOf(node.property, node.computed));
  if (node.type === 'NewExpression') return via(node.callee, 'new');
  if (node.type === 'TaggedTemplateExpression') return via(node.tag, '()');
  if (node.type === 'AwaitExpression') return moduleOrigin(importedBy(bare(node.argument)));
  if (!isCall(node)) return undefined;
  return moduleOrigin(requiredBy(node)) ?? via(node.callee, '()');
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

function moduleOrigin(module: string | undefined): Origin | undefined {
  return module ? { module, steps: [] } : undefined;
}

function extend(origin: Origin | undefined, steps: string[]): Origin | undefined {
  return origin && { module: origin.module, steps: origin.steps.concat(steps) };
}

const known = new WeakMap<Value[], Origin | undefined>();

/** A binding has an origin when every value that it is ever given has the same one. */
function commonOrigin(values: Value[], hops: number): Origin | undefined {
  if (known.has(values)) return known.get(values);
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
