// A private key in PEM says itself what it is, and mostly goes under a name as harmless as `key`.
import { isObject } from '../../base/realms.js';
import { orUndefined } from '../../base/reflect.js';
import type { ReportPrinter } from '../../print/printer.js';
import { isSecretName } from '../../print/secret-names.js';
import { partsOf } from '../../value/view.js';
import { textOf } from './fact.js';

const PRIVATE_KEY = /-----BEGIN [A-Z ]*PRIVATE KEY-----\s*(\S[^]*?)\s*(?:-----END|$)/g;
/** Values looked at in one report. */
const LOOKED_AT = 1000;

/** Has the printer mask the keys among some values and their parts. */
export function maskPrivateKeysIn(values: unknown[], { secrets, settings }: ReportPrinter): void {
  if (!isSecretName('privateKey', settings)) return;
  const met = new Set(values);
  for (const value of met) {
    const text = textOf(value);
    for (const [, key] of text?.matchAll(PRIVATE_KEY) ?? []) secrets.add(key);
    if (text !== undefined || !isObject(value) || met.size >= LOOKED_AT) continue;
    for (const [, part] of orUndefined(() => partsOf(value, LOOKED_AT - met.size)) ?? [])
      if (typeof part === 'string' || isObject(part)) met.add(part);
  }
}
