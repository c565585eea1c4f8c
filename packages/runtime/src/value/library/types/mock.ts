import type { ValueType } from '../../type.js';

/** Of `vitest-mock-extended` and `jest-mock-extended`. It makes its members as they are read. */
export const proxyMock: ValueType = {
  kind: 'sealed',
  recognises: () => true,
  fits: (value) => '_isMockObject' in value,
  overrulesEquals: 'any',
};
