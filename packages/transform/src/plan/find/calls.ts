// Finds the calls that get a site.
import type { SiteKind } from '../../../../runtime/src/site/format.js';
import type { Callee, Context } from '../analyze/context.js';
import { call, type Code, member, reference, string } from '../edits.js';
import { assertMethod, type LibraryCall, libraryCallAt } from './library-assertions.js';
import { runsElsewhere } from './elsewhere.js';
import { originOf, requiredBy, withoutThisGuard } from '../analyze/origin.js';
import type { Scope } from '../analyze/scope.js';
import { type Call, isCall, isMember, isSpread, keyOf, type Node } from '../analyze/syntax.js';
import { contextSteps } from './test-context.js';
import type { Path } from '../analyze/tree.js';

export interface Assertion {
  path: Path<Call>;
  kind: SiteKind;
  /** How many leading arguments are captured. */
  captured: number;
  /** Further letters for the flags of its site. */
  flags?: string;
  /** Set where the kind is `'addsAtFailure'`. */
  library?: LibraryCall;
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

export function calleeOf(node: Call, scope: Scope, { callees, modules }: Context): Callee {
  let callee = callees.get(node);
  if (!callee) {
    const origin = originOf(node.callee, scope);
    const exported = modules.exportOf(origin);
    callees.set(node, (callee = { origin, exported, upgraded: modules.upgradedArguments(origin) }));
  }
  return callee;
}

export function assertionAt(
  path: Path<Call>,
  { origin, exported, upgraded }: Callee,
  context: Context,
): Assertion | undefined {
  const { arguments: args } = path.node;
  const ours = KINDS.get(exported);
  if (args.some(isSpread)) return undefined;
  // A third argument is a site that another host has added, or something that is not ours to move.
  if (ours) return args.length > 2 ? undefined : { path, kind: ours[0], captured: ours[1] };

  const { upgrade, mode } = context.options;
  if (upgrade === true) {
    const library = mode === 'full' ? libraryCallAt(path, origin) : undefined;
    if (!library || runsElsewhere(path, context)) return undefined;
    return { path, kind: 'addsAtFailure', captured: 0, library };
  }
  const captured = upgraded || (upgrade ? upgradedOfContext(path, context) : 0);
  if (captured === 0 || args.length < captured || runsElsewhere(path, context)) return undefined;
  return { path, kind: 'addsToMessage', captured };
}

/** In the list form, node:test's `t.assert` counts as `node:assert`. */
function upgradedOfContext(path: Path<Call>, { modules }: Context): number {
  const method = assertMethod(undefined, contextSteps(path));
  return method ? modules.upgradedArguments({ module: 'node:assert', steps: [method] }) : 0;
}

/** Such a call captures its own arguments, so a condition around it leaves them alone. */
export function isAssertion(node: Node, scope: Scope, context: Context): boolean {
  if (!isCall(node)) return false;
  const { exported, upgraded } = calleeOf(node, scope, context);
  return KINDS.has(exported) || upgraded > 0;
}

/** The callee again, for reaching the runtime through it; `undefined` if that could have effects. */
export function repeat(callee: Node): Code | undefined {
  const node = withoutThisGuard(callee);
  if (node.type === 'Identifier') return reference(node);
  if (isMember(node)) {
    const object = repeat(node.object);
    const key = keyOf(node.property, node.computed);
    return object && key ? member(object, key) : undefined;
  }
  const module = requiredBy(node);
  const require = module && isCall(node) && repeat(node.callee);
  return require ? call(require, [string(module)]) : undefined;
}
