import { ABSENT, type Difference, type Key, type Place } from '../compare/place.js';
import type { Printer } from '../model/printer.js';
import { count } from './count.js';

/** Steps shown at each end of a long path. */
const ENDS = 6;
const KEY_COLUMNS = 40;
/** To ask whether a key is one that holds secrets. */
const ANY_VALUE = -1;

type Spot = Pick<Difference, 'parent' | 'key'>;

/** The steps from the root. */
export function keysTo(spot: Spot): Key[] {
  const keys: Key[] = [];
  for (let at: Spot | undefined = spot; at?.key !== undefined; at = at.parent) keys.push(at.key);
  return keys.reverse();
}

/** As in `.orders[3].total`. Empty for the root. */
export function pathText(keys: readonly Key[], printer: Printer): string {
  // Below a secret, even the key of a Map may be part of it.
  const secretAt = keys.findIndex((key) => printer.isSecret(ANY_VALUE, nameOf(key)));
  const shown = secretAt < 0 ? keys : keys.slice(0, secretAt + 1);
  const text = (steps: readonly Key[]): string =>
    steps.map((key) => stepText(key, printer)).join('');
  const hidden = shown.length - 2 * ENDS;
  if (hidden <= ENDS) return text(shown);
  return `${text(shown.slice(0, ENDS))} … ${count(hidden, 'step')} … ${text(shown.slice(-ENDS))}`;
}

/** Whether a key or a value on the way to a difference, or either of its values, is a secret. */
export function isUnderSecret(difference: Difference | Place, printer: Printer): boolean {
  for (let at: Difference | Place | undefined = difference; at; at = at.parent) {
    const name = nameOf(at.key);
    const values = [at.got, at.want].filter((value) => value !== ABSENT);
    if (values.some((value) => printer.isSecret(value, name))) return true;
  }
  return false;
}

function nameOf(key: Key | undefined): unknown {
  const name = typeof key === 'object' && 'entry' in key ? key.entry : key;
  return typeof name === 'symbol' ? name.description : name;
}

function stepText(key: Key, printer: Printer): string {
  const brief = (value: unknown): string => printer.brief(value, KEY_COLUMNS);
  if (typeof key === 'string' && printer.mask(key).text === key) {
    if (/^[a-z_$][\w$]{0,39}$/i.test(key)) return `.${key}`;
    if (/^(0|[1-9]\d{0,9})$/.test(key)) return `[${key}]`;
  }
  if (typeof key === 'number') return `[${key}]`;
  if (typeof key !== 'object') return `[${brief(key)}]`;
  if ('entry' in key) return `.get(${brief(key.entry)})`;
  return 'call' in key ? `.${key.call}()` : `[${key.member ?? '…'}]`;
}
