// Secrets that say themselves what they are. The prefixes are those that secret scanners, such as
// gitleaks and keyhog, document for each provider. Lengths are left open, since providers change them.
import { orUndefined } from '../../base/reflect.js';
import type { Span } from '../mask.js';
import { isOpaque, isPlaceholder, looksRandom } from './looks.js';

/** No ordinary word starts like these. */
const PREFIXES = [
  'gh[opsur]_|github_pat_', // GitHub
  'gl(?:pat|dt|rt|cbt|ptt|ft|oas|soat|imt|agent|ffct)-', // GitLab
  '[sr]k_(?:live|test|prod)_|whsec_', // Stripe
  'xox[abeoprs][-.]|xapp-\\d', // Slack
  'AIza|GOCSPX-|ya29\\.', // Google
  'sk-(?:ant|proj|svcacct|admin)-', // Anthropic and OpenAI
  'shp(?:at|ca|pa|ss)_', // Shopify
  'do[opr]_v1_', // DigitalOcean
  'pypi-Ag', // PyPI
  'dckr_pat_', // Docker
  'sq0(?:atp|csp)-', // Square
  'hv[sb]\\.', // Vault
  'pscale_(?:tkn|pw|oauth)_', // PlanetScale
  'AGE-SECRET-KEY-|ATATT3|HRKU-|PMAK-|AKCp', // age, Atlassian, Heroku, Postman, Artifactory
  'lin_api_|xkeysib-|sntryu_|glsa_|dp\\.pt\\.', // Linear, Brevo, Sentry, Grafana, Doppler
];
/** These also start names such as `npm_config_registry`, so the rest has to look like a key. */
const SHORT_PREFIXES = 'sk-|gsk_|r8_|npm_|hf_|SG\\.|pplx-|pul-|ntn_|rubygems_|fo1_|sha256~';
/** The keys of 1Password, Sentry, Grafana Cloud, Fly.io and Amazon Bedrock go on in base 64. */
const BASE64_PREFIXES = 'ops_eyJ|sntrys_|glc_|fm2_|ABSK';

/** The start of a word, also after an escape such as `\n` or `%20`. */
const START = /(?:(?<![A-Za-z\d])|(?<=\\[nrt]|%[\dA-F]{2}))/;

/**
 * The secret is the pattern's group, which ends where the match does. To stay linear, a pattern
 * takes all of a candidate at once, and leaves it to `accepts` to turn it down.
 */
interface Shape {
  pattern: RegExp;
  accepts?: (secret: string, text: string) => boolean;
}

function word(source: string, accepts?: Shape['accepts']): Shape {
  return { pattern: new RegExp(START.source + source, 'g'), accepts };
}

function listShapes(): Shape[] {
  return [
    word(String.raw`((?:${PREFIXES.join('|')})[\w.-]{9,}[\w-])`),
    word(
      String.raw`((?:${SHORT_PREFIXES})[\w.-]{15,}[\w-])`,
      (key) => /[A-Za-z\d]{20}/.test(key) || looksRandom(key),
    ),
    word(String.raw`((?:${BASE64_PREFIXES})[A-Za-z\d+/]{32}[\w+/=]*)`),
    // The id of an AWS key, and the keys of Twilio, Databricks, Mailchimp, Telegram and Entra.
    word(String.raw`(A[KS]IA[A-Z\d]{16}|(?:SK|dapi)[\da-f]{32}|[\da-f]{32}-us\d\d?)\b`),
    word(String.raw`(?:bot)?(\d{8,10}:AA[\w-]{30,}|[\w~.]{3}\dQ~[\w~.-]{31,})`),
    // The token of a Discord bot.
    word(String.raw`([MNO][\w-]{23,25}\.[\w-]{6}\.[\w-]{27,})`, looksRandom),
    // A JSON Web Token has three parts, or five if it is encrypted.
    word(String.raw`(eyJ[\w.-]{16,})`, (token) => /^[^.]{10}[^.]*\.[^.]*\.|\.eyJ/.test(token)),
    // The hash of a password, by bcrypt, scrypt or Argon2.
    word(String.raw`(\$(?:2[aby]|scrypt|argon2(?:id|i|d))\$[\w$=,./+]{20,})`),
    word(String.raw`[Bb]earer(?: |%20)([\w.~+/=-]{4,})`, isBearerToken),
    word(String.raw`Basic ([A-Za-z\d+/]{8,}={0,2})`, (encoded) =>
      /^[ -9;-~]*:[ -~]*$/.test(orUndefined(() => atob(encoded)) ?? ''),
    ),
    // A token in place of a URL's user. The password of a URL is known outside tests too.
    word(
      String.raw`https?://([\w.~%+=-]{8,})(?=(?::|:x-oauth-basic)?@)`,
      (user) => user.length >= 20 || isOpaque(user),
    ),
    word(String.raw`hooks\.slack\.com/(?:services|workflows|triggers)/([\w/]{20,})`),
    word(String.raw`discord(?:app)?\.com/api/webhooks/\d+/([\w-]{20,})`),
    // A sentence or a path that says what follows: "Invalid API key provided: …", `/reset-password/…`.
    word(
      String.raw`(?:[Pp]assword|[Ss]ecret|[Tt]oken|API key)(?: provided| is| was)?:?[ /]['"]?([\w+=.~-]{15,}[\w=])`,
      looksRandom,
    ),
    // As SQL takes it.
    word(String.raw`(?:PASSWORD|IDENTIFIED BY) '([^'\s]+)(?=')`),
    // As curl takes it. Docker's `--user 1000:1000` is none.
    word(
      String.raw`(?:-u|--user) ['"]?[\w.@-]+:([^\s'"]+)`,
      (rest) => /\D/.test(rest) && isOpaque(rest),
    ),
  ];
}

/** Not the next word of "a Bearer token", nor a parameter of the challenge `Bearer realm="api"`. */
function isBearerToken(token: string, text: string): boolean {
  if (/^(?:realm|error|scope)=/.test(token) || isPlaceholder(token)) return false;
  return text.length === 'Bearer '.length + token.length || !/^[A-Za-z][a-z]{0,15}\.?$/.test(token);
}

let shapes: Shape[] | undefined;

export function shapesIn(text: string): Span[] {
  return (shapes ??= listShapes()).flatMap(({ pattern, accepts }) =>
    [...text.matchAll(pattern)].flatMap(({ 0: whole, 1: secret = '', index }) => {
      const end = index + whole.length;
      return !accepts || accepts(secret, text) ? [{ start: end - secret.length, end }] : [];
    }),
  );
}
