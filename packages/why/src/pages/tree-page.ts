// `--tree`: the calls that the test made, each under its caller.
import { callTree, rootsOfTest, type TreeNode } from '../analyze/call-tree.js';
import { rankCandidates } from '../analyze/candidates.js';
import { plural } from '../analyze/words.js';
import type { Canvas } from './canvas.js';
import { callData, type Page } from './data.js';

const MOST_CALLS = 80;
const MOST_CALLS_AS_DATA = 1000;

export function treePage(canvas: Canvas): Page {
  const { index, evidence } = canvas;
  const wanted = rankCandidates(evidence)
    .slice(0, 3)
    .map(({ call }) => call);
  const tree = (most: number): TreeNode['children'] =>
    callTree(index, rootsOfTest(index), wanted, most);

  const draw = (nodes: TreeNode['children'], depth: number): string[] =>
    nodes.flatMap((node) => {
      // Past half the width, more depth would leave no room for the calls.
      const indent = '│ '.repeat(Math.min(depth, Math.floor(canvas.width / 4)));
      const room = canvas.width - indent.length;
      const start = canvas.paint('dim', indent);
      if ('omitted' in node)
        return start + canvas.paint('dim', `… ${plural(node.omitted, 'call')}`);
      const text = canvas.call(node.call, room);
      return [
        start + (wanted.includes(node.call) ? canvas.paint('bold', text) : text),
        ...draw(node.children, depth + 1),
      ];
    });
  const data = (nodes: TreeNode['children']): object[] =>
    nodes.map((node) =>
      'omitted' in node ? node : { ...callData(index, node.call), calls: data(node.children) },
    );

  return {
    lines() {
      const lines = draw(tree(MOST_CALLS), 0);
      const [first] = wanted;
      if (lines.length === 0) return canvas.wrap("None of the project's code ran.");
      if (first === undefined) return lines;
      return [
        ...lines,
        '',
        ...canvas.next(`--call ${first}`, `${index.functionOf(first).name}, the first candidate`),
      ];
    },
    data: () => ({ calls: data(tree(MOST_CALLS_AS_DATA)) }),
  };
}
