import { classNames, readOriginal } from '../../base/reflect.js';
import type { ValueType } from '../type.js';

interface DomNode {
  /** Of an element. */
  outerHTML: string;
  /** Of a text or a comment. */
  data: string;
}

/** How a node prints. `domTree` adds how two compare. */
export const domNode: ValueType<DomNode> = {
  kind: 'host',
  recognises: (facts) => facts.has('isEqualNode'),
  text(node) {
    const names = classNames(node);
    if (names.includes('Document')) return '[Document]';
    return names.includes('Element') ? readOriginal(node, 'outerHTML') : undefined;
  },
  inner: (node) =>
    classNames(node).includes('CharacterData') ? readOriginal(node, 'data') : undefined,
};
