// The calls of a trace as a tree, folded to a size that can be read.
import type { CallId } from '../trace/format.js';
import type { TraceIndex } from './trace-index.js';

export interface TreeNode {
  call: CallId;
  /** The calls of its children that are shown, in order, with a count for each run that is not. */
  children: (TreeNode | { omitted: number })[];
}

/** Of a function's calls under one parent, only so many are shown unless they are wanted. */
const REPEATS = 3;

/**
 * The calls below `roots`, about `most` of them. The `wanted` calls and their callers are always
 * there, and the rest of the room is filled level by level.
 */
export function callTree(
  index: TraceIndex,
  roots: CallId[],
  wanted: CallId[],
  most: number,
): TreeNode['children'] {
  const shown = new Set(
    wanted
      .flatMap((call) => [call, ...index.callersOf(call)])
      .reverse()
      .slice(0, most),
  );
  for (let level = [roots]; level.length > 0;) {
    const next = level.flatMap((siblings) => firstRepeats(index, siblings));
    for (const call of next) if (shown.size < most) shown.add(call);
    level = next.filter((call) => shown.has(call)).map((call) => index.childrenOf(call));
  }

  const nodesOf = (calls: CallId[]): TreeNode['children'] => {
    const nodes: TreeNode['children'] = [];
    for (const call of calls) {
      const last = nodes.at(-1);
      if (shown.has(call)) nodes.push({ call, children: nodesOf(index.childrenOf(call)) });
      else if (last && 'omitted' in last) last.omitted++;
      else nodes.push({ omitted: 1 });
    }
    return nodes;
  };
  return nodesOf(roots);
}

function firstRepeats(index: TraceIndex, siblings: CallId[]): CallId[] {
  const counts = new Map<number, number>();
  return siblings.filter((call) => {
    const id = index.call(call).function;
    counts.set(id, (counts.get(id) ?? 0) + 1);
    return (counts.get(id) as number) <= REPEATS;
  });
}

/** The calls at the top of the test's own tree: the test and its hooks, or else all that there are. */
export function rootsOfTest(index: TraceIndex): CallId[] {
  const roots = index.childrenOf(undefined);
  const ofTest = roots.filter((call) => index.call(call).phase === 'test');
  return ofTest.length > 0 ? ofTest : roots;
}
