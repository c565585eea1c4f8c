import { NO_KEYS, type ValueType } from '../../type.js';
import { domNode } from '../../types/dom-node.js';
import { isNamed } from '../facts.js';

interface DomNode {
  isEqualNode(other: DomNode): boolean;
  nodeName: string;
  nodeValue: string | null;
  childNodes: Iterable<DomNode>;
  outerHTML: string;
  data: string;
  attributes?: Iterable<{ name: string; value: string }>;
}

/** A difference after this many characters of markup is cut off, or hard to find. */
const IN_SIGHT = 150;

function partsOf({ attributes = [], nodeValue, childNodes }: DomNode): object {
  return {
    attributes: Object.fromEntries([...attributes].map(({ name, value }) => [name, value])),
    nodeValue,
    childNodes: [...childNodes],
  };
}

/** A document and a fragment print no markup. */
function startOf(node: Partial<DomNode>): string {
  return (node.outerHTML ?? node.nodeValue ?? '').slice(0, IN_SIGHT);
}

/** A DOM node as the built-in type has it, whose diff goes down to the nodes that differ. */
export const domTree: ValueType<DomNode> = {
  kind: 'host',
  recognises: (facts) => domNode.recognises(facts),
  isSame: (got, want) => got.isEqualNode(want),
  breakDown: (got, want) =>
    got.nodeName === want.nodeName && startOf(got) === startOf(want)
      ? [partsOf(got), partsOf(want)]
      : undefined,
  countsKey: NO_KEYS,
  text: (node) => domNode.text?.(node),
  inner: (node) => domNode.inner?.(node),
};

export const domList: ValueType<ArrayLike<unknown>> = {
  kind: 'host',
  recognises: (facts) =>
    facts.has('item') && isNamed(facts, 'NodeList', 'HTMLCollection', 'DOMTokenList'),
  data: (list) => Array.from(list),
  countsKey: NO_KEYS,
};
