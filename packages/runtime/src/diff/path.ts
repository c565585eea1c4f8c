import type { Difference, Key } from '../compare/place.js';
import { printBrief } from '../print/print.js';
import { isSecret } from '../print/redact.js';
import type { Settings } from '../settings.js';

/** Steps shown at each end of a long path. */
const ENDS = 6;
const KEY_COLUMNS = 40;

type Spot = Pick<Difference, 'parent' | 'key'>;

/** The steps from the root. */
export function keysTo(spot: Spot): Key[] {
  const keys: Key[] = [];
  for (let at: Spot | undefined = spot; at?.key !== undefined; at = at.parent) keys.push(at.key);
  return keys.reverse();
}

/** As in `.orders[3].total`. Empty for the root. */
export function pathText(keys: readonly Key[], settings: Settings): string {
  // Below a secret, even the key of a Map may be part of it.
  const secretAt = keys.findIndex((key) => isSecretKey(key, settings));
  const shown = secretAt < 0 ? keys : keys.slice(0, secretAt + 1);
  const text = (steps: readonly Key[]): string =>
    steps.map((key) => stepText(key, settings)).join('');
  const hidden = shown.length - 2 * ENDS;
  if (hidden <= ENDS) return text(shown);
  return `${text(shown.slice(0, ENDS))} … ${hidden.toLocaleString('en')} more steps … ${text(shown.slice(-ENDS))}`;
}

export function isSecretKey(key: Key, settings: Settings): boolean {
  const name = typeof key === 'object' && 'entry' in key ? key.entry : key;
  const text = typeof name === 'symbol' ? name.description : name;
  return typeof text === 'string' && isSecret(text, settings);
}

function stepText(key: Key, settings: Settings): string {
  const brief = (value: unknown): string => printBrief(value, settings, KEY_COLUMNS);
  if (typeof key === 'string' && /^[a-z_$][\w$]{0,39}$/i.test(key)) return `.${key}`;
  if (typeof key === 'string' && /^(0|[1-9]\d{0,9})$/.test(key)) return `[${key}]`;
  if (typeof key !== 'object') return `[${brief(key)}]`;
  if ('entry' in key) return `.get(${brief(key.entry)})`;
  return 'call' in key ? `.${key.call}()` : `[${key.member ?? '…'}]`;
}
