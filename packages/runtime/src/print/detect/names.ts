// Names that mark a secret only with some values: `pwd` may hold a folder, and `key` mostly holds
// a word. The names that always do are in `../secret-names.ts`.
import { isObject } from '../../base/realms.js';
import { orUndefined } from '../../base/reflect.js';
import { isKind } from '../../value/type-of.js';
import { isLocation, isOpaque, isPlaceholder, isWords, looksRandom } from './looks.js';

/** Matches a name, as {@link inSnakeCase} writes it, that ends in one of these words. */
function endingIn(...words: string[]): RegExp {
  return new RegExp(`(?:^|_)(?:${words.join('|')})$`);
}

/** Any text under these is a secret, unless it is a path. */
const LIKELY = /* @__PURE__ */ endingIn(
  'pwd?|jwt|psk|t?otp|cv[vc]|passcode|mnemonic|(?:seed|recovery)_phrase|^pass|^sid|connect_sid',
  '[a-z]{0,3}sess(?:ion)?_?id',
  '(?:db|database|smtp|mail|ftp|redis|proxy|user|admin|root|auth)_?pass',
  '(?:signing|encryption|master|licen[cs]e|account|subscription|service|client|app|auth|session)_?key',
  '(?:ssh|deploy|hmac|aes|jwt|admin|shared|stripe|openai|anthropic|aws|sendgrid|mailgun)_?key',
);
/** Under these, a text that is more than words is a secret. */
const POSSIBLE = /* @__PURE__ */ endingIn('auth|bearer|creds?|sig|signature|hmac');
/** Under these, only a generated text is. */
const DOUBTFUL = /* @__PURE__ */ endingIn(
  'keys?|key_data|pass|pat|session|sid|pepper|verifier|(?:auth|recovery)_code',
);
/** As in `SECRET_KEY_BASE` or `apiKeyForStaging`. */
const SECRET_WORD = /(?:^|_)(?:secret|passw(?:or)?d|token|credentials?|(?:api|private)_?key)_/;
/** These name something about a secret, or a key that opens nothing. */
const NOT_SECRET = /* @__PURE__ */ endingIn(
  'id|name|arn|address|type|path|file|ur[li]',
  '(?:cache|sort|primary|foreign|partition|shard|row|range|object|storage|query|routing)_?keys?',
  '(?:idempotency|dedupe?|lock|map|item|node|site|translation|websocket)_?keys?',
  '(?:pub|public|publishable)(?:_\\w+)?_?keys?',
);
/** A place in a list of results, or a value of a theme. */
const NOT_A_CREDENTIAL = /* @__PURE__ */ endingIn(
  '(?:page|pagination|continuation|cancel|cancellation|design|colou?r|theme|injection)_?token',
);
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Only the end of a long name counts, which keeps the patterns above from taking long. */
function inSnakeCase(name: string): string {
  return name
    .slice(-100)
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[^A-Za-z\d]+/g, '_')
    .toLowerCase();
}

/** Whether a name and its text, taken together, suggest a secret. */
export function suggestsSecret(name: string, text: string): boolean {
  if (text.length < 4 || isLocation(text) || isPlaceholder(text)) return false;
  const words = inSnakeCase(name);
  if (LIKELY.test(words)) return true;
  if (NOT_SECRET.test(words)) return false;
  if (words === 'pin') return /^\d+$/.test(text);
  // Node's `http` and `url` keep `user:password` under `auth`.
  if (POSSIBLE.test(words)) return (text.length >= 8 && isOpaque(text)) || /^\w+:\w+$/.test(text);
  // A UUID under a plain `key` is the key of a row or of a React element.
  if (words === 'key' && UUID.test(text)) return false;
  return (DOUBTFUL.test(words) || SECRET_WORD.test(words)) && looksRandom(text);
}

/** Whether bytes under this name are a secret, as under `signingKey`. */
export function suggestsSecretBytes(name: string): boolean {
  return LIKELY.test(inSnakeCase(name));
}

/** The environment is where secrets are kept, so less suggests one there. */
export function suggestsSecretVariable(name: string, text: string): boolean {
  const words = inSnakeCase(name);
  if (/webhook(?:_url)?$/.test(words)) return /^https:\/\/\S{30}/.test(text);
  if (NOT_SECRET.test(words) || isLocation(text)) return suggestsSecret(name, text);
  if (/_(?:key|pass|pat)$/.test(words)) return true;
  return suggestsSecret(name, text) || (SECRET_WORD.test(words) && isOpaque(text));
}

/** Whether a value is harmless, though its name is one that always marks a secret. */
export function isHarmless(name: string, value: unknown): boolean {
  const words = inSnakeCase(name);
  if (NOT_A_CREDENTIAL.test(words)) return true;
  if (isObject(value)) return words === 'cookie' && !!orUndefined(() => isCookieSettings(value));
  if (typeof value !== 'string') return false;
  // The keyboard shortcut of an HTML element.
  if (words === 'access_key' && value.length === 1) return true;
  const isFetchOption = words === 'credentials' && /^(?:include|omit|same-origin)$/.test(value);
  // A form keeps its errors under the names of its fields: `password: 'Password is required'`.
  const isMessage = /^[A-Z]\w* .*\b(?:required|must|invalid|incorrect|too|not)\b/.test(
    value.slice(0, 100),
  );
  return (
    isFetchOption || isPlaceholder(value) || (isMessage && isWords(value.replace(/ \d+ /, ' ')))
  );
}

/** A cookie's attributes without its value, as a session's options have them. */
function isCookieSettings(value: object): boolean {
  const isAttribute = (key: string): boolean =>
    /^(?:maxAge|expires|httpOnly|secure|sameSite|path|domain|signed)$/.test(key);
  return isKind(value, 'plain') && Object.keys(value).every(isAttribute);
}
