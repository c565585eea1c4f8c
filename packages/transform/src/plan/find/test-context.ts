// Follows a callee back to the context that a runner gives a test, as in `t.assert.ok` and
// `({ expect }) => expect(…)`.
import type * as t from '@babel/types';
import type { Binding, Scope } from '../analyze/scope.js';
import {
  bare,
  boundBy,
  type Call,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Node,
} from '../analyze/syntax.js';
import { spell } from './tags.js';
import { ancestors, type Path, withWrappers } from '../analyze/tree.js';

const TAKES_CONTEXT = /^(it|fit|xit|(before|after|around)(Each|All)?)$|test/i;

/** The properties that lead from a test's context to the callee, if that is where it comes from. */
export function contextSteps(call: Path<Call>): string[] | undefined {
  const found = followToParameter(call.node.callee, call.scope);
  if (!found) return undefined;
  for (const fn of ancestors(call).filter(({ node }) => isFunction(node))) {
    for (const parameter of (fn.node as t.Function).params) {
      const [, keys] = [...boundBy(parameter, [])].find(([id]) => id === found.binding.id) ?? [];
      if (!keys) continue;
      const steps = [...keys, ...found.steps];
      // Helpers are handed node:test's context too, and little else has an `assert` with methods.
      const isAssertOfHelper = keys.length === 0 && steps[0] === 'assert' && steps.length > 1;
      return isAssertOfHelper || isTestBody(fn) ? steps : undefined;
    }
  }
  return undefined;
}

/** Through properties, and through one variable, as in `const { assert } = t`. */
function followToParameter(
  expression: Node,
  scope: Scope,
  isAlias = false,
): { binding: Binding; steps: string[] } | undefined {
  const steps: string[] = [];
  let node = bare(expression);
  for (; isMember(node); node = bare(node.object))
    steps.unshift(keyOf(node.property, node.computed) ?? '[]');
  const binding = node.type === 'Identifier' ? scope.find(node.name) : undefined;
  if (!binding || binding.isReassigned) return undefined;
  if (binding.kind === 'parameter') return { binding, steps };
  const [value] = binding.values;
  const source =
    value && 'node' in value && !isAlias && followToParameter(value.node, value.scope, true);
  return source
    ? { binding: source.binding, steps: [...source.steps, ...value.steps, ...steps] }
    : undefined;
}

function isTestBody(fn: Path): boolean {
  const { parent, key } = withWrappers(fn);
  if (key !== 'arguments' || !parent || !isCall(parent.node)) return false;
  return spell(parent.node.callee).some((word) => TAKES_CONTEXT.test(word));
}
