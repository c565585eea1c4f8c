// To a lexer or a parser, a token is a word or a sign, and the very thing under test.
import { isObject } from '../../base/realms.js';
import { orUndefined } from '../../base/reflect.js';
import { isHarmlessKey } from '../secrets.js';
import { currentTest } from '../../scope/scope.js';
import { isKind } from '../../value/type-of.js';
import { partsOf } from '../../value/view.js';
import { looksRandom } from './looks.js';

const LEXER_NAME = /^((first|last|next|prev(ious)?|current|expected|actual)_?)?token$/i;
/** One word in one case, such as `plus` or `LEFT_PAREN`, or a short number or sign. */
const PLAIN = /^([A-Z]?[a-z_]{1,12}|[A-Z_]{1,12}|[\d.]{1,3}|[^\p{L}\d]{0,4})$/u;
const CREDENTIAL_TYPE = /bearer|basic|jwt|access|refresh|auth|session|api|token|secret|reset/i;
const PLACE = /^(begin|start|offset|pos|position|line)$/;
/** A token's object may hold another for its position, which holds more. */
const LEVELS = 3;
const PARTS = 20;

export function isLexerToken(value: unknown, name: string): boolean {
  return !!currentTest() && isPlainToken(value, name);
}

/**
 * For a trace, which is saved once its test has ended. It shows the inside of a lexer, where a token
 * holds pieces of the input and its neighbours, and is known by its type or its place in the input.
 */
export function isTracedToken(value: unknown, name: string): boolean {
  if (isPlainToken(value, name)) return true;
  const role = /^(.*)token$/i.exec(name)?.[1];
  if (!isObject(value) || role === undefined || CREDENTIAL_TYPE.test(role)) return false;
  const parts = partsOf(value, 2 * PARTS);
  const types = parts.flatMap(([key, type]) =>
    isHarmlessKey(key) && typeof type === 'string' ? type : [],
  );
  if (types.some((type) => CREDENTIAL_TYPE.test(type))) return false;
  const isPlaced = parts.some(([key, at]) => typeof at === 'number' && PLACE.test(String(key)));
  const hasKey = parts.some(([, text]) => typeof text === 'string' && looksRandom(text));
  return (isPlaced || (types.length > 0 && LEXER_NAME.test(name))) && !hasKey;
}

function isPlainToken(value: unknown, name: string): boolean {
  if (!LEXER_NAME.test(name) || typeof value === 'bigint') return false;
  if (typeof value === 'number') return PLAIN.test(String(value));
  return orUndefined(() => isPlain(value, LEVELS)) ?? false;
}

function isPlain(value: unknown, levels: number): boolean {
  if (typeof value === 'string') return PLAIN.test(value);
  if (!isObject(value)) return true;
  if (levels === 0 || !isKind(value, 'plain', 'instance', 'Array')) return false;
  const parts = partsOf(value, PARTS + 1);
  return (
    parts.length <= PARTS &&
    parts.every(([key, part]) => isHarmlessKey(key) || isPlain(part, levels - 1))
  );
}
