import { misuse } from '../base/misuse.js';
import { orUndefined } from '../base/reflect.js';
import { STRICT } from '../compare/rules.js';
import { isMatcher } from '../value/matchers.js';
import { isKind } from '../value/type-of.js';
import { bytesOf } from '../value/types/binary.js';
import { requireTwo, wrongArgument } from './arguments.js';
import { definePredicate } from './define.js';
import { type Compared, compared, diffOf } from './equal.js';

/**
 * Whether JSON text, or its UTF-8 bytes, means the same as `want` would once written as JSON. `want`
 * may also be the JSON text of an object or an array.
 *
 * @example
 * check(jsonEqual(await response.text(), { id: 7, tags: ['new'] }));
 */
export const jsonEqual: (
  text: string | ArrayBufferLike | ArrayBufferView,
  want: unknown,
) => boolean = /* @__PURE__ */ definePredicate(
  (...args: [text: unknown, want: unknown]): Compared | { result: false; problem: string } => {
    requireTwo(args, 'jsonEqual(text, want)');
    const [given, want] = args;
    if (typeof given !== 'string' && !isKind(given, 'bytes')) {
      throw wrongArgument('jsonEqual', 'JSON as a string or as bytes', given);
    }
    const wanted = asJson(want);
    const text = typeof given === 'string' ? given : decode(given as object);
    const got = text === undefined ? undefined : parse(text);
    const isText = typeof want === 'string' && typeof got !== 'string' && /^\s*[[{]/.test(want);
    const meant = isText ? parse(want) : wanted;
    if (meant === undefined)
      throw misuse('jsonEqual was given a want that starts like JSON text, but is not valid JSON.');
    const outcome = got === undefined ? undefined : compared(got, meant, STRICT);
    // JSON can hold a Buffer, as `{ type, data }`, but more likely these are the bytes of a text.
    if (!outcome?.result && isKind(want, 'bytes'))
      throw misuse(
        'jsonEqual takes bytes only as its first argument. Decode the want to a string.',
      );
    if (text === undefined) return { result: false, problem: 'The bytes are not UTF-8' };
    return outcome ?? { result: false, problem: 'It is not JSON' };
  },
  ({ args: [given], result, seen, print, printer }) => {
    if (result) return 'They mean the same.';
    if (!('problem' in seen)) return diffOf(seen, printer);
    return `${seen.problem}: ${print(typeof given === 'string' ? given : (decode(given as object) ?? given))}`;
  },
);

/** `undefined` for bytes that are not UTF-8. */
export function decode(bytes: object): string | undefined {
  return orUndefined(() => new TextDecoder('utf-8', { fatal: true }).decode(bytesOf(bytes)));
}

function parse(text: string): unknown {
  // `JSON.stringify` writes -0 as 0. A reviver is slow, so only a text that may need one gets it.
  const unsigned = (_: string, value: unknown): unknown => (value === 0 ? 0 : value);
  const reviver = /-0(\.0+)?\s*([,\]}eE]|$)/.test(text) ? unsigned : undefined;
  return orUndefined(() => JSON.parse(text.replace(/^\ufeff/, ''), reviver) as unknown);
}

const PLACEHOLDER = '\0checkmust matcher ';

/** What `want` becomes on a trip through JSON, with its matchers still in place. */
function asJson(want: unknown): unknown {
  const matchers = new Map<unknown, unknown>();
  const replace = (_: string, value: unknown): unknown => {
    // JSON would write `{}` or `null` for these, which the wrong text would match.
    if (isKind(value, 'Map', 'Set', 'RegExp', 'sealed', 'fields') || typeof value === 'bigint') {
      throw wrongArgument('jsonEqual', 'a want that JSON can hold', value);
    }
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw misuse(`jsonEqual was given ${value} in want, which JSON cannot hold.`);
    }
    if (!isMatcher(value)) return value;
    const placeholder = PLACEHOLDER + matchers.size;
    matchers.set(placeholder, value);
    return placeholder;
  };
  const text = JSON.stringify(want, replace) as string | undefined;
  if (text === undefined) throw wrongArgument('jsonEqual', 'a want that JSON can hold', want);
  const restore = (_: string, value: unknown): unknown => matchers.get(value) ?? value;
  return JSON.parse(text, matchers.size > 0 ? restore : undefined);
}
