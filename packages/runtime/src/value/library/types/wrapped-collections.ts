// What MobX, Immer and Mongoose put in the place of a Map or a Set. Each equals a real one.
import { NO_KEYS, type ValueType } from '../../type.js';
import { viewOfCollection } from '../data-view.js';

/** Of an Immer draft, whose class has no name in a production build. */
function isDraft(value: object): boolean {
  return Object.hasOwn(value, Symbol.for('immer-state'));
}

export const wrappedMap: ValueType<Map<unknown, unknown>> = {
  kind: 'Map',
  recognises: (facts) =>
    facts.has('isMobXObservableMap') || (facts.isBuiltIn('Map') && facts.prototypes.length > 1),
  fits: (map) => 'isMobXObservableMap' in map || '$isMongooseMap' in map || isDraft(map),
  identity: () => 'Map',
  data: (map) => new Map(map),
  countsKey: NO_KEYS,
  name: () => 'Map',
  view: (map) => viewOfCollection(map, false),
};

export const wrappedSet: ValueType<Set<unknown>> = {
  kind: 'Set',
  recognises: (facts) =>
    facts.has('isMobXObservableSet') || (facts.isBuiltIn('Set') && facts.prototypes.length > 1),
  fits: (set) => 'isMobXObservableSet' in set || isDraft(set),
  identity: () => 'Set',
  data: (set) => new Set(set),
  countsKey: NO_KEYS,
  name: () => 'Set',
  view: (set) => viewOfCollection(set, true),
};
