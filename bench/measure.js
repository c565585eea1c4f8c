export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/**
 * The median milliseconds of each contender. They take turns, so that a slow spell hits all alike, and
 * in changing order, so that none always pays for collecting another's garbage.
 */
export async function race(contenders, { rounds = 15, warmUp = 5 } = {}) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -warmUp; round < rounds; round++) {
    for (const [name, run] of shuffled(Object.entries(contenders))) {
      const start = performance.now();
      await run();
      if (round >= 0) times[name].push(performance.now() - start);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, list]) => [name, median(list)]));
}

function shuffled(items) {
  return items
    .map((item) => [Math.random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

export const figure = (number) => number.toLocaleString('en', { maximumSignificantDigits: 3 });

/** Prints each figure, with its ratio to the one named `base`. */
export function table(title, unit, figures, base) {
  console.log(`\n${title}`);
  for (const [name, value] of Object.entries(figures)) {
    const ratio = base ? `${figure(value / figures[base])} ×` : '';
    console.log(
      `  ${name.padEnd(40)}${`${figure(value)} ${unit}`.padStart(14)}${ratio.padStart(12)}`,
    );
  }
}

export function goal(text, met) {
  console.log(`  ${met ? 'met' : 'MISSED'}: ${text}`);
}
