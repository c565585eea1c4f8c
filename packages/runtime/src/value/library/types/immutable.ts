// Immutable.js. Its own `equals` compares the ordinary objects in a collection by identity.
import { classNames, peek } from '../../../base/reflect.js';
import { isPublic } from '../../keys.js';
import type { ClassFacts, Name, ValueType } from '../../type.js';
import { viewOfCollection } from '../data-view.js';

/** A `Seq` is none of these: reading it runs the user's functions, and may not end. */
function is(facts: ClassFacts, ...sorts: string[]): boolean {
  const has = (sort: string): boolean => facts.has(`@@__IMMUTABLE_${sort}__@@`);
  return sorts.every(has) && !has('SEQ');
}

function countsKey(key: Name): boolean {
  return isPublic(key) && key !== 'size';
}

function name(collection: object): string {
  return `Immutable.${classNames(collection)[0]}`;
}

export const immutableMap: ValueType<Map<unknown, unknown>> = {
  kind: 'Map',
  recognises: (facts) => is(facts, 'KEYED'),
  overrulesEquals: 'original',
  data: (map) => new Map(map),
  countsKey,
  name,
  view: (map) => viewOfCollection(map, false),
};

export const immutableOrderedMap: typeof immutableMap = {
  kind: 'Map',
  recognises: (facts) => is(facts, 'KEYED', 'ORDERED'),
  overrulesEquals: 'original',
  data: (map) => new Map(map),
  isOrdered: true,
  countsKey,
  name,
  view: (map) => viewOfCollection(map, false),
};

/** A List, a Stack or an OrderedSet. */
export const immutableList: ValueType<Iterable<unknown>> = {
  kind: 'instance',
  recognises: (facts) => is(facts, 'ORDERED'),
  overrulesEquals: 'original',
  data: (list) => [...list],
  countsKey,
  name,
};

export const immutableSet: ValueType<Set<unknown>> = {
  kind: 'Set',
  recognises: (facts) => is(facts, 'SET'),
  overrulesEquals: 'original',
  data: (set) => new Set(set),
  countsKey,
  name,
  view: (set) => viewOfCollection(set, true),
};

export const immutableRecord: ValueType<Iterable<[string, unknown]>> = {
  kind: 'instance',
  recognises: (facts) => is(facts, 'RECORD'),
  overrulesEquals: 'original',
  data: (record) => Object.fromEntries(record),
  countsKey,
  name(record) {
    const given = peek(record, '_name');
    return typeof given === 'string' && classNames(record)[0] === 'Record' ? given : undefined;
  },
};
