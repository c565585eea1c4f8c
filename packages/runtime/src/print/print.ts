import type { Settings } from '../settings.js';

/** A value as text: one line where that fits `settings.width`, otherwise several. */
export function print(value: unknown, settings: Settings): string {
  return String(JSON.stringify(value)).slice(0, settings.limits.length);
}

/** A value on one line of at most `columns`. */
export function printBrief(value: unknown, settings: Settings, columns: number): string {
  return print(value, settings).slice(0, columns);
}

/** A name for an object that shows nothing of its contents, or none where it would say nothing. */
export function label(value: object, withSize: boolean): string | undefined {
  return Array.isArray(value) ? `Array${withSize ? `(${value.length})` : ''}` : undefined;
}
