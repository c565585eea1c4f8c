import { classNames, readOriginal } from '../../base/reflect.js';
import { NO_KEYS, type ValueType } from '../type.js';

interface DomNode {
  isEqualNode(other: DomNode): boolean;
  /** Of an element. */
  outerHTML: string;
  /** Of a text or a comment. */
  data: string;
}

export const domNode: ValueType<DomNode> = {
  kind: 'host',
  recognises: (facts) => facts.has('isEqualNode'),
  isSame: (got, want) => got.isEqualNode(want),
  countsKey: NO_KEYS,
  text(node) {
    const names = classNames(node);
    if (names.includes('Document')) return '[Document]';
    return names.includes('Element') ? readOriginal(node, 'outerHTML') : undefined;
  },
  inner: (node) =>
    classNames(node).includes('CharacterData') ? readOriginal(node, 'data') : undefined,
};
