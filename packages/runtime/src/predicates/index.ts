export type { EqualOptions } from '../compare/rules.js';
export { definePredicate, type PredicateContext } from './define.js';
export { difference, equal } from './equal.js';
