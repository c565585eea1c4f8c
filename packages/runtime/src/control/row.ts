import { orUndefined, peek } from '../base/reflect.js';
import type { Printer } from '../model/printer.js';
import { escapeText } from '../print/escape.js';
import { TABLE_MARK } from '../site/format.js';

/** `file:line` of each row, where the transform saw the table and it still has that many rows. */
export function placesOfRows(table: unknown, count: number): string[] {
  if (typeof table !== 'string' || !table.startsWith(TABLE_MARK)) return [];
  const [, , encoded = '', numbers = ''] = table.split(';');
  const file = escapeText(decodeURIComponent(encoded));
  const lines = numbers.split(',');
  return lines.length === count ? lines.map((line) => `${file}:${line}`) : [];
}

export function describeRow(
  row: unknown,
  index: number,
  place: string | undefined,
  printer: Printer,
): string {
  const name = orUndefined(() => peek(row as object, 'name'));
  const isNamed = typeof name === 'string' && !printer.isSecret(name, 'name');
  const title = [`row ${index}`, isNamed && printer.print(name), place && `(${place})`];
  return `${title.filter(Boolean).join(' ')}: ${printer.print(row)}`;
}
