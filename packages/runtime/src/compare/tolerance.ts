import { misuse } from '../base/misuse.js';
import { timeOf } from '../value/types/date.js';

/**
 * How far apart two numbers may be. A plain number is absolute, and counts milliseconds for dates.
 * `relative` is a fraction of the wanted number. Given both, meeting either is enough.
 */
export type Tolerance = number | { absolute?: number; relative?: number };

export interface Margins {
  absolute: number;
  relative: number;
}

export function parseTolerance(tolerance: unknown): Margins {
  const given = typeof tolerance === 'object' ? { ...tolerance } : { absolute: tolerance };
  const entries = Object.entries(given);
  const isMargin = ([name, value]: [string, unknown]): boolean =>
    /^(absolute|relative)$/.test(name) && typeof value === 'number' && value >= 0;
  if (entries.length === 0 || !entries.every(isMargin)) {
    throw misuse(
      'a tolerance is a number that is not negative, such as 0.01, or { absolute, relative } with at least one such number.',
    );
  }
  return { absolute: 0, relative: 0, ...given } as Margins;
}

/** The gap between two numbers, two bigints or two dates. `undefined` for any other pair. */
export function distance(got: unknown, want: unknown): number | undefined {
  if (typeof got === 'number' && typeof want === 'number') return Math.abs(got - want);
  if (typeof got === 'bigint' && typeof want === 'bigint') return Math.abs(Number(got - want));
  const [from, to] = [timeOf(got), timeOf(want)];
  return from === undefined || to === undefined ? undefined : Math.abs(from - to);
}

export function allowance(want: unknown, { absolute, relative }: Margins): number {
  // A fraction of a date would be a fraction of the time since 1970.
  const size = typeof want === 'object' ? 0 : Math.abs(Number(want));
  return Math.max(absolute, Number.isFinite(size) ? relative * size : 0);
}

export function isWithin(got: unknown, want: unknown, margins: Margins): boolean {
  const gap = distance(got, want);
  return gap !== undefined && gap <= allowance(want, margins);
}
