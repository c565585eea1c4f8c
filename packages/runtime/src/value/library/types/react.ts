import { peek } from '../../../base/reflect.js';
import { NO_KEYS, type ValueType } from '../../type.js';

const MARKS = ['react.element', 'react.transitional.element'];

/** What was written, without where and by whom it was rendered. */
export const reactElement: ValueType<{ type: unknown; key: unknown; props: unknown }> = {
  kind: 'plain',
  recognises: ({ prototypes }) => prototypes.length === 0,
  fits(value) {
    if (!('$$typeof' in value)) return false;
    const mark: unknown = Object.getOwnPropertyDescriptor(value, '$$typeof')?.value;
    return typeof mark === 'symbol' && MARKS.includes(mark.description ?? '');
  },
  data(element) {
    const { type, key, props } = element;
    // From React 19 on, `ref` is one of the props, and a getter that warns stands here.
    return { type, key, ref: peek(element, 'ref') ?? null, props };
  },
  countsKey: NO_KEYS,
  name: () => 'ReactElement',
  prints: (_, part) => part !== null,
};
