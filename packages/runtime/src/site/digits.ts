import { DIGITS } from './format.js';

/** The lower half of the digits ends a number. */
const BASE = 32;

/** The numbers that a site's `terms` field holds. */
export function readNumbers(digits: string): number[] {
  const numbers: number[] = [];
  let number = 0;
  let weight = 1;
  for (const char of digits) {
    const digit = DIGITS.indexOf(char);
    number += (digit % BASE) * weight;
    weight *= BASE;
    if (digit >= BASE) continue;
    numbers.push(number);
    [number, weight] = [0, 1];
  }
  return numbers;
}
