// Finds the calls that get a site.
import type { SiteKind } from '../../../runtime/src/site/format.js';
import type { Context } from './context.js';
import { call, type Code, member, string } from './edits.js';
import { originOf, requiredBy, withoutThisGuard } from './origin.js';
import type { Scope } from './scope.js';
import { type Call, endOf, isCall, isMember, keyOf, type Node } from './syntax.js';
import { ancestors, type Path } from './tree.js';

export interface Assertion {
  path: Path<Call>;
  kind: SiteKind;
  /** How many leading arguments are captured. */
  captured: number;
}

const KINDS = new Map<string | undefined, [SiteKind, number]>([
  ['check', ['check', 1]],
  ['must', ['must', 1]],
  ['unwrap', ['unwrap', 1]],
  ['unreachable', ['unreachable', 1]],
  ['assume', ['assume', 1]],
  ['Asserter.new.assert', ['assert', 1]],
  ['Asserter.new.assertEqual', ['assert', 2]],
]);

/** Which of our exports a call calls. */
export function calleeOf(
  { node, scope }: Pick<Path<Call>, 'node' | 'scope'>,
  { modules }: Context,
): string | undefined {
  return modules.exportOf(originOf(node.callee, scope));
}

export function assertionAt(path: Path<Call>, context: Context): Assertion | undefined {
  const { node, scope } = path;
  if (node.arguments.some((arg) => arg.type === 'SpreadElement')) return undefined;
  const [kind, captured] = KINDS.get(calleeOf(path, context)) ?? [];
  if (kind && captured) {
    // A third argument is a site that another host has added, or something that is not ours to move.
    return node.arguments.length > 2 ? undefined : { path, kind, captured };
  }
  const count = context.modules.upgradedArguments(originOf(node.callee, scope));
  if (count === 0 || node.arguments.length < count || isInMockFactory(path)) return undefined;
  return { path, kind: 'upgraded', captured: count };
}

/** Such a call captures its own arguments, so a condition around it leaves them alone. */
export function isAssertion(node: Node, scope: Scope, { modules }: Context): boolean {
  const origin = isCall(node) ? originOf(node.callee, scope) : undefined;
  return KINDS.has(modules.exportOf(origin)) || modules.upgradedArguments(origin) > 0;
}

/** Runners hoist these above the import that an upgraded call needs. */
function isInMockFactory(path: Path): boolean {
  return ancestors(path).some(({ node, scope }) => {
    const steps = isCall(node) ? originOf(node.callee, scope)?.steps : undefined;
    return /^(vi|jest),(mock|hoisted)$/.test(String(steps));
  });
}

/** The callee again, for reaching the runtime through it; `undefined` if that could have effects. */
export function repeat(callee: Node): Code | undefined {
  const node = withoutThisGuard(callee);
  if (node.type === 'Identifier') return { is: 'reference', name: node.name, end: endOf(node) };
  if (isMember(node)) {
    const object = repeat(node.object);
    const key = keyOf(node.property, node.computed);
    return object && key ? member(object, key) : undefined;
  }
  const module = requiredBy(node);
  const require = module && isCall(node) && repeat(node.callee);
  return require ? call(require, [string(module)]) : undefined;
}
