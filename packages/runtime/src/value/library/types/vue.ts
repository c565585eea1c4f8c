import { NO_KEYS, type ValueType } from '../../type.js';

export const vueRef: ValueType<{ value: unknown }> = {
  kind: 'instance',
  recognises: (facts) => facts.has('value'),
  fits: (value) => Object.hasOwn(value, '__v_isRef'),
  data(ref) {
    if (Object.hasOwn(ref, '_rawValue')) return { value: ref.value };
    // A computed or a custom ref runs the user's code, which only a comparison may.
    return {
      get value() {
        return ref.value;
      },
    };
  },
  countsKey: NO_KEYS,
  name: () => 'Ref',
};
