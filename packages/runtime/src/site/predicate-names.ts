/** The predicates that checkmust exports. */
export const PREDICATE_NAMES = [
  ...['equal', 'like', 'near', 'empty', 'contains', 'containsRun', 'sameMembers', 'subset'],
  ...['disjoint', 'distinct', 'jsonEqual', 'throws', 'rejects', 'causedBy', 'eventually', 'always'],
  ...['calledWith', 'golden', 'fileExists', 'dirExists'],
];
