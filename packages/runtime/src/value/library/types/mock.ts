import type { ValueType } from '../../type.js';

/** Of `vitest-mock-extended` and `jest-mock-extended`. It makes its members as they are read. */
export const proxyMock: ValueType = {
  kind: 'sealed',
  recognises: () => true,
  fits: (value) => Object.hasOwn(value, '_isMockObject'),
  overrulesEquals: 'any',
};
