// The fewest removals and additions that turn one list of strings into another, by the algorithm of
// Myers (1986). The package `diff` gives the same runs, at three times the weight in a bundle.

/** Neighbouring items that only got has (`-`), only want has (`+`), or both have. */
export interface Run {
  sign: '-' | '+' | ' ';
  items: string[];
}

/** How far into both lists some edits lead, with the equal items after the last. */
interface Reach {
  got: number;
  want: number;
  /** The reach before the last edit, and what that edit was. */
  previous?: Reach;
  sign?: '-' | '+';
}

/** `undefined` where it takes more than `mostEdits`. */
export function editsBetween(
  got: string[],
  want: string[],
  mostEdits = Infinity,
): Run[] | undefined {
  const passEqual = (reach: Reach): Reach => {
    while (reach.got < got.length && got[reach.got] === want[reach.want]) {
      reach.got++;
      reach.want++;
    }
    return reach;
  };
  /** Of a removal after one reach and an addition after another, that which gets further. */
  const oneMoreEdit = (toRemove?: Reach, toAdd?: Reach): Reach | undefined => {
    const canRemove = toRemove && toRemove.got < got.length;
    if (toAdd && toAdd.want < want.length && (!canRemove || toRemove.got < toAdd.got)) {
      return passEqual({ got: toAdd.got, want: toAdd.want + 1, previous: toAdd, sign: '+' });
    }
    if (!canRemove) return undefined;
    return passEqual({ got: toRemove.got + 1, want: toRemove.want, previous: toRemove, sign: '-' });
  };

  // The furthest reach of this many edits, by how many of them are removals.
  let reaches: (Reach | undefined)[] = [passEqual({ got: 0, want: 0 })];
  for (let edits = 0; edits <= mostEdits; edits++) {
    const end = reaches.find((reach) => reach?.got === got.length && reach.want === want.length);
    if (end) return runsTo(end, got, want);
    reaches = [...reaches, undefined].map((reach, removals, all) =>
      oneMoreEdit(all[removals - 1], reach),
    );
  }
  return undefined;
}

function runsTo(end: Reach, got: string[], want: string[]): Run[] {
  const runs: Run[] = [];
  const prepend = (sign: Run['sign'], items: string[]): void => {
    if (runs[0]?.sign === sign) runs[0].items.unshift(...items);
    else if (items.length > 0) runs.unshift({ sign, items });
  };
  let reach = end;
  for (; reach.previous; reach = reach.previous) {
    const from = reach.previous;
    const isRemoval = reach.sign === '-';
    prepend(' ', got.slice(isRemoval ? from.got + 1 : from.got, reach.got));
    if (isRemoval) prepend('-', got.slice(from.got, from.got + 1));
    else prepend('+', want.slice(from.want, from.want + 1));
  }
  prepend(' ', got.slice(0, reach.got));
  return runs;
}
