// Objects that hold nothing but properties, as far as anyone outside them can see.
import type { ValueType } from '../type.js';

export const plain: ValueType = {
  kind: 'plain',
  recognises: ({ prototypes }) => prototypes.length === 0,
};

export const hostObject: ValueType = {
  kind: 'host',
  recognises: (facts) => facts.has(Symbol.toStringTag),
};

export const instance: ValueType = {
  kind: 'instance',
  recognises: () => true,
};
