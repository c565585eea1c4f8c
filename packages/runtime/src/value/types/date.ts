import type { ValueType } from '../type.js';

/** The time of a date of any realm. */
export function timeOf(value: unknown): number | undefined {
  if (typeof value !== 'object') return undefined;
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    return undefined;
  }
}

export const date: ValueType<Date> = {
  kind: 'Date',
  recognises: (facts) => facts.isBuiltIn('Date'),
  essence: timeOf,
  text: (day) =>
    Number.isNaN(timeOf(day)) ? 'Invalid Date' : Date.prototype.toISOString.call(day),
};
