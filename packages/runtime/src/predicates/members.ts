// Relations between collections, by deep equality.
import { compareAsMembers } from '../compare/comparison.js';
import { STRICT } from '../compare/rules.js';
import { locate } from '../compare/search.js';
import { count } from '../diff/count.js';
import { listing } from '../diff/list.js';
import { diffStructure } from '../diff/structure.js';
import { listOf, listsOf } from './arguments.js';
import { definePredicate } from './define.js';
import type { Want } from './wants.js';

type Collection<Item> = Iterable<Item> & object;

/**
 * Whether two collections have the same elements, each as often, in any order.
 *
 * @example
 * check(sameMembers(user.roles, ['editor', 'admin']));
 */
export const sameMembers: <Item>(got: Collection<Item>, want: Collection<Want<Item>>) => boolean =
  /* @__PURE__ */ definePredicate(
    (got: unknown, want: unknown) => {
      const findings = compareAsMembers(...listsOf('sameMembers', got, want));
      return { result: findings.count === 0, findings };
    },
    ({ result, seen, printer }) =>
      result ? 'They have the same members.' : diffStructure(seen.findings, STRICT, printer),
  );

/**
 * Whether every element of `part` is in `whole`. Duplicates do not count.
 *
 * @example
 * check(subset(requested, granted));
 */
export const subset: <Item>(part: Collection<Want<Item>>, whole: Collection<Item>) => boolean =
  /* @__PURE__ */ definePredicate(
    (part: unknown, whole: unknown) => {
      const [list, pool] = listsOf('subset', part, whole);
      const missing = indexesWhere(locate(list, pool), (at) => at < 0);
      return { result: missing.length === 0, list, missing };
    },
    ({ result, sources, seen: { list, missing }, print, printer }) => {
      const [part, whole] = namesOf(sources);
      if (result) return `Every element of ${part} is in ${whole}.`;
      const title = `${whole} lacks ${count(missing.length, 'element')} of ${part}:`;
      return listing(
        title.replace(/^the /, 'The '),
        missing,
        (i) => `[${i}] ${print(list[i])}`,
        printer,
      );
    },
  );

/**
 * Whether two collections have no element in common.
 *
 * @example
 * check(disjoint(trainingIds, testIds));
 */
export const disjoint: <Item>(a: Collection<Item>, b: Collection<Want<Item>>) => boolean =
  /* @__PURE__ */ definePredicate(
    (a: unknown, b: unknown) => {
      const [list, pool] = listsOf('disjoint', a, b);
      const places = locate(list, pool);
      const shared = indexesWhere(places, (at) => at >= 0);
      return { result: shared.length === 0, list, places, shared };
    },
    ({ result, sources, seen: { list, places, shared }, print, printer }) => {
      if (result) return 'They have nothing in common.';
      const [a, b] = namesOf(sources);
      const describe = (i: number): string =>
        `${print(list[i])} at [${i}] of ${a} and [${places[i]}] of ${b}`;
      return listing(`They share ${count(shared.length, 'element')}:`, shared, describe, printer);
    },
  );

/**
 * Whether no two elements are equal.
 *
 * @example
 * check(distinct(users.map((user) => user.email)));
 */
export const distinct: (list: Collection<unknown>) => boolean = /* @__PURE__ */ definePredicate(
  (elements: unknown) => {
    const list = listOf('distinct', elements);
    const firsts = locate(list, list);
    const repeats = indexesWhere(firsts, (first, index) => first < index);
    return { result: repeats.length === 0, list, firsts, repeats };
  },
  ({ result, seen: { list, firsts, repeats }, print, printer }) => {
    if (result) return 'No two elements are equal.';
    const describe = (i: number): string => `[${i}] equals [${firsts[i]}]: ${print(list[i])}`;
    return listing(`It has ${count(repeats.length, 'duplicate')}:`, repeats, describe, printer);
  },
);

function indexesWhere(places: number[], test: (at: number, index: number) => boolean): number[] {
  return [...places.keys()].filter((index) => test(places[index]!, index));
}

/** The arguments as they were typed, where those are short names. */
function namesOf(sources: readonly (string | undefined)[]): string[] {
  return ['the first', 'the second'].map(
    (fallback, index) => /^[\w$.]{1,30}$/.exec(sources[index] ?? '')?.[0] ?? fallback,
  );
}
