import { NO_KEYS, type ValueType } from '../type.js';

export const map: ValueType<Map<unknown, unknown>> = {
  kind: 'Map',
  recognises: (facts) => facts.isBuiltIn('Map'),
  entries: (entries) => entries,
};

export const set: ValueType<Set<unknown>> = {
  kind: 'Set',
  recognises: (facts) => facts.isBuiltIn('Set'),
  members: (members) => members,
};

export const fields: ValueType<Iterable<[string, unknown]>> = {
  kind: 'fields',
  recognises: (facts) => facts.isBuiltIn('Headers', 'URLSearchParams', 'FormData'),
  fields: (pairs) => pairs,
  countsKey: NO_KEYS,
};
