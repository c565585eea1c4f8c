// Namespaces, some merged with a class, and generators.
import * as algorithm from '@lumino/algorithm';
import { LinkedList } from '@lumino/collections';
import { JSONExt } from '@lumino/coreutils/src/json';

export function collections() {
  const { ArrayExt, StringExt, chain, enumerate, filter, map, range, retro, stride, take, zip } =
    algorithm;
  const numbers = Array.from(range(1, 30, 3));
  const compare = (a: number, b: number) => a - b;
  const isEven = (number: number) => number % 2 === 0;
  const found = [
    ArrayExt.firstIndexOf(numbers, 7),
    ArrayExt.lastIndexOf(numbers, 7, -2),
    ArrayExt.findFirstValue(numbers, isEven, 2),
    ArrayExt.findLastValue(numbers, isEven),
    ArrayExt.lowerBound(numbers, 11, compare),
    ArrayExt.upperBound(numbers, 13, compare),
    ArrayExt.slice(numbers, { start: 8, stop: 1, step: -2 }),
    ArrayExt.shallowEqual(numbers, numbers.slice()),
    algorithm.minmax(numbers, compare),
    algorithm.reduce(numbers, (sum, number) => sum + number),
    algorithm.topologicSort([Array.from('ab'), Array.from('ca'), Array.from('bd')]),
    StringExt.matchSumOfDeltas('a fuzzy finder', 'fzf'),
    StringExt.highlight('a fuzzy finder', [2, 3, 8], (part) => `<${part}>`),
  ];
  ArrayExt.rotate(numbers, 3);
  ArrayExt.move(numbers, 1, 6);
  ArrayExt.insert(numbers, -2, 99);
  ArrayExt.fill(numbers, 5, 2, 3);
  ArrayExt.removeFirstOf(numbers, 5);
  ArrayExt.removeAllWhere(numbers, (number) => number === 22);

  const list = LinkedList.from(chain(take(retro(numbers), 4), filter(numbers, isEven)));
  list.insertAfter(-1, list.firstNode);
  list.insertBefore(-2, list.lastNode);
  list.removeNode(list.firstNode.next);
  list.addFirst(list.removeLast());
  const pairs = zip(stride(list, 2), map(list.retro(), String));
  return [found, numbers, Array.from(enumerate(pairs))];
}

export function json() {
  const value = { a: [1, { b: null }], c: 'text' };
  const copy = JSONExt.deepCopy(value);
  return [copy, JSONExt.deepEqual(value, copy), JSONExt.deepEqual(value, { ...value, a: [1, 2] })];
}
