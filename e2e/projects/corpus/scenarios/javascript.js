// Plain JavaScript: generators, async iteration and private fields.
import bin from 'd3-array/src/bin.js';
import cross from 'd3-array/src/cross.js';
import { fsum } from 'd3-array/src/fsum.js';
import merge from 'd3-array/src/merge.js';
import quantile, { quantileIndex } from 'd3-array/src/quantile.js';
import rank from 'd3-array/src/rank.js';
import sort from 'd3-array/src/sort.js';
import variance from 'd3-array/src/variance.js';
import pMap, { pMapIterable, pMapSkip } from 'p-map';
import Queue from 'yocto-queue';

export function arrays() {
  const numbers = Array.from({ length: 40 }, (_, index) => ((index * 37) % 23) / 3);
  return [
    bin().thresholds(5)(numbers),
    cross([1, 2], new Set(['a', 'b'])),
    fsum(numbers),
    merge([[1], [2, 3]]),
    quantile(numbers, 0.3),
    quantileIndex(numbers, 0.8),
    Array.from(rank(numbers)),
    sort(numbers, Math.round, (number) => -number),
    variance(numbers, (number) => number * 2),
  ];
}

export async function queues() {
  const queue = new Queue();
  const work = async (number) => {
    queue.enqueue(await number);
    if (number === 7) throw new Error('seven');
    return number % 3 === 0 ? pMapSkip : number * 2;
  };
  const results = [
    await pMap([1, 2, 3, 4, 5], work, { concurrency: 2 }),
    await pMap([6, 7, 8], work).catch((error) => error.message),
  ];
  for await (const result of pMapIterable([8, 9, 10], work, { concurrency: 2 }))
    results.push(result);
  return [results, queue.dequeue(), queue.size, Array.from(queue), Array.from(queue.drain())];
}
