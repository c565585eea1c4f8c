// Written once the rules were settled, as values that a suite might hold. The labels are
// model-labelled. Before you tune a rule on these, move them to `tuned.ts` and write new ones.
import { holding, madeUp, madeUpJwt } from '../made-up.js';

const key = madeUp('mixed', 30, 'later');
const hex = madeUp('hex', 32, 'later');
const typed = ['Winter', '2026', 'x'].join('_');
const uuid = [8, 4, 4, 4, 12].map((length) => madeUp('hex', length, `later${length}`)).join('-');
const jwt = madeUpJwt();

/** Each is a value, and the part of it that must not be printed. */
export const secret = [
  ...holding(key, [
    { supabase: { url: 'https://shop.example', serviceRoleKey: key } },
    { twilio: { accountSid: 'AC1', authToken: key } },
    { headers: { 'x-goog-api-key': key } },
    { headers: { 'x-functions-key': key } },
    { tokens: { access: key } },
    { Credentials: { SessionToken: key } },
    { storageState: { origins: [{ localStorage: [{ name: 'accessToken', value: key }] }] } },
    { inviteCode: key },
    new Request('https://shop.example/', { headers: { 'api-key': key } }),
    new Error(`Request failed: GET /v1/items?apikey=${key} (401)`),
    `https://shop.example/#access_token=${key}&token_type=bearer`,
    `https://mainnet.node.example/v3/${key}`,
    `fatal: unable to access 'https://x-access-token:${key}@git.example/shop/'`,
    `export CLOUDFLARE_API_TOKEN=${key}`,
    `otpauth://totp/shop:ada?secret=${key}&issuer=shop`,
    `{"level":30,"req":{"headers":{"cookie":"_shop=${key}"}}}`,
    `re_${key}`,
    ['-H', `Authorization: Bearer ${key}`],
    ['login', '-p', key],
  ]),
  ...holding(hex, [
    { newRelic: { license_key: hex } },
    { cipher: { algorithm: 'aes-128-gcm', key: hex } },
    { pusher: { cluster: 'eu', secret: hex } },
    `https://api.example/ping?hapikey=${hex}`,
    `X-Hub-Signature-256: sha256=${hex}`,
    `key-${hex}`,
  ]),
  ...holding(typed, [
    { ldap: { bindDN: 'cn=shop', bindCredentials: typed } },
    { pfx: 'shop.pfx', keystorePass: typed },
    { form: { password_confirmation: typed } },
    `mongodb+srv://shop:${typed}@cluster.example/shop`,
    `host=db user=shop password=${typed} sslmode=require`,
    `Data Source=db;User ID=sa;Password=${typed};`,
    `spring.datasource.password: ${typed}`,
    `sshpass -p ${typed} ssh ada@host`,
    [['password', typed]],
    { env: [{ name: 'REDIS_PASSWORD', value: typed }] },
  ]),
  ...holding(jwt.split('.')[2], [
    { anon: jwt },
    `https://shop.example/verify/${jwt}`,
    JSON.stringify({ data: { login: jwt } }),
  ]),
  ...holding(uuid, [{ cookies: { 'next-auth.session-token': uuid } }, `snyk auth ${uuid}`]),
];

/** Each must be printed as it is without masking. */
export const harmless = [
  { traceId: hex, spanId: hex.slice(0, 16) },
  { paymentIntent: `pi_${key}` },
  { clientId: key },
  { kid: key, alg: 'RS256', use: 'sig' },
  { fingerprint: hex },
  { _id: hex.slice(0, 24), __v: 0 },
  { queryKey: ['orders', uuid] },
  { key: 'ArrowDown', code: 'ArrowDown' },
  { key: '2024-03-01T10:00:00Z' },
  { key: hex, hits: 3, ttl: 60 },
  { messageKey: 'errors.password.tooShort' },
  { projectKey: 'SHOP' },
  { apiKeyId: uuid, apiKeyName: 'staging' },
  { hasPassword: true, passwordMinLength: 12 },
  { resetTokenExpiresAt: '2024-03-01' },
  { tokens: ['let', 'x', '=', '1'] },
  { tokenizer: 'cl100k_base' },
  { passengers: ['Ada', 'Grace'] },
  { pass: 'dead-code-elimination' },
  { sessionCount: 3, sessionState: 'expired' },
  { sid: `SM${hex}`, status: 'queued' },
  { auth: { provider: 'github', scopes: ['repo'] } },
  { authorizationUrl: 'https://id.example/authorize?response_type=code&client_id=shop' },
  { signature: 'transfer(address,uint256)' },
  { errors: { password: ['is too short'] } },
  { pin: 'GPIO17' },
  { name: 'Content-Security-Policy', value: "default-src 'self'" },
  ['Accept', 'application/json', 'X-Request-Id', uuid],
  ['--key', 'certs/server.key', '--cert', 'certs/server.crt'],
  ['npm', 'token', 'list'],
  'jwt expired',
  'JsonWebTokenError: invalid signature',
  'password authentication failed for user "shop"',
  'Warning: Each child in a list should have a unique "key" prop.',
  'WWW-Authenticate: Basic realm="shop"',
  'Set-Cookie: locale=en-GB; Max-Age=3600',
  'GET /api/tokens/42 404 3.120 ms',
  `https://cdn.example/app.${hex.slice(0, 20)}.js`,
  '    at refreshToken (/shop/src/auth/token.js:12:7)',
  'TASK-20240301-ASIA-PACIFIC-REPORT',
];
