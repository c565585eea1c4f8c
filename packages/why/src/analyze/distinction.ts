// Of the calls of one function, or the rounds of one loop, a page shows one. This says which stand out.
import type { StepId, ValueId } from '../trace/format.js';
import type { Evidence } from './evidence.js';
import { groupBy, tally, type TraceIndex } from './trace-index.js';

/** One call or one round. */
export interface Run {
  steps: StepId[];
  /** Values that it had apart from those of its steps, such as its arguments. */
  values?: (ValueId | undefined)[];
}

const FOR_CLUES = 0.4;
const FOR_PATH = 0.15;

/** For each run, the points for what few of the others have: a clue among its values, or a branch. */
export function distinctions(evidence: Evidence, runs: Run[]): number[] {
  const { index } = evidence;
  const paths = runs.map(({ steps }) => pathOf(index, steps));
  const values = runs.map(({ steps, values = [] }) =>
    [...values, ...steps.map((id) => index.step(id).value)].flatMap((value) => value ?? []),
  );
  // A list, or an object that all the runs use, holds the clues of them all.
  const objectOf = (value: ValueId): number | string => index.value(value).identity ?? `${value}`;
  const runsWith = tally(values.map((own) => new Set(own.map(objectOf))));
  const isOwn = (value: ValueId): boolean =>
    index.value(value).type !== 'array' && runsWith.get(objectOf(value)) !== runs.length;
  const clues = values.map((own) => {
    const leaves = own.filter(isOwn).flatMap((value) => leavesOf(index, value));
    return new Set(evidence.clueTests.filter((holds) => leaves.some((leaf) => holds(...leaf))));
  });
  const [byClues, byPath] = [rarities(clues), rarities(paths)];
  return runs.map(
    (_, at) => FOR_CLUES * (byClues[at] as number) + FOR_PATH * (byPath[at] as number),
  );
}

/** The sites that ran, and whether once or more often. */
function pathOf(index: TraceIndex, steps: StepId[]): Set<string> {
  const bySite = groupBy(steps, (id) => index.step(id).site);
  return new Set(
    [...bySite].flatMap(([site, { length }]) =>
      length > 1 ? [`${site}`, `${site} again`] : `${site}`,
    ),
  );
}

/** A simple value, or an object's simple properties. Deeper ones mostly belong to something shared. */
function leavesOf(index: TraceIndex, id: ValueId): [value: ValueId, key?: string][] {
  const { parts } = index.value(id);
  if (!parts?.length) return [[id]];
  return parts
    .filter(([, part]) => !index.value(part).parts?.length)
    .map(([key, part]) => [part, String(key)]);
}

/** From 0 to 1, which is for the set with the most that few other sets have. */
function rarities<Item>(sets: Set<Item>[]): number[] {
  const counts = tally(sets);
  const sums = sets.map((set) =>
    [...set].reduce((sum, item) => sum + 1 / (counts.get(item) as number) - 1 / sets.length, 0),
  );
  const highest = sums.reduce((a, b) => Math.max(a, b), 0);
  return sums.map((sum) => (highest > 0 ? sum / highest : 0));
}
