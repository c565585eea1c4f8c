// What a report in a test masks beyond names: the environment, shapes and pairs.
import { check, must } from 'checkmust';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { configure } from '../../src/index.js';
import { causesOf, reportsWithCauses } from '../causes/with-causes.js';
import { failures } from '../reports.js';
import { givesAway, madeUp, madeUpJwt, madeUpPem } from './made-up.js';

const S = madeUp('lower', 24);
const no = () => false;
const report = async (code, given = {}) =>
  String(await reportsWithCauses(code, { S, no, ...given }));

/** The report of `code` shows the secret only where masking is off. */
async function mustMask(code, secret = S, given = {}) {
  const masked = await report(code, given);
  must(masked.includes('[redacted]') && !givesAway(masked, secret), masked);
  const shown = await configure({ redact: false }, () => report(code, given));
  must(givesAway(shown, secret), shown);
}

afterEach(() => vi.unstubAllEnvs());

describe('the value of a secret variable', () => {
  test.each([
    'const key = S; const res = no(key); check(res)',
    'const url = `https://example.com/v1/${S}/orders`; check(no(url))',
    'const config = { service: { id: S } }; check(no(config))',
    'const args = ["-t", S]; check(no(args))',
    'const given = S; check(given.slice(0, 12) === "")',
    'const log = Buffer.from(`sent ${S}`); check(no(log))',
    'check(no(), `sent ${S}`)',
  ])('is masked in %s', async (code) => {
    vi.stubEnv('SERVICE_API_KEY', S);
    await mustMask(code);
  });

  test.each([
    ['STRIPE_KEY', S],
    ['DB_PASS', S],
    ['SECRET_KEY_BASE', S],
    ['npm_config__authToken', S],
    ['DATABASE_URL', `postgres://app:${S}@db/shop`],
  ])('is known from %s', async (name, value) => {
    vi.stubEnv(name, value);
    await mustMask('const given = S; check(no(given))');
  });

  test.each([
    ['POSTGRES_PASSWORD', 'postgres'],
    ['GOOGLE_APPLICATION_CREDENTIALS', '/etc/shop/account.json'],
    ['TOKEN_URL', 'https://example.com/oauth2/token'],
    ['NEXT_PUBLIC_MAP_KEY', S],
    ['GITHUB_SHA', madeUp('hex', 40)],
  ])('is not that of %s', async (name, value) => {
    vi.stubEnv(name, value);
    check((await report('check(no(value))', { value })).includes(value));
  });

  test("is masked under a rule of the user's own too", async () => {
    vi.stubEnv('SERVICE_API_KEY', S);
    const text = await configure({ redact: /iban/ }, () => report('check(no(S))'));
    check(!givesAway(text, S));
  });
});

describe('the environment', () => {
  beforeEach(() => {
    for (let n = 0; n < 12; n++) vi.stubEnv(`SHOP_${n}`, `setting-${n}`);
  });

  test.each([
    'const { PATH, ...env } = process.env; check(no(env))',
    'const options = { env: { ...process.env, CI: "1" } }; const ok = no(options); check(ok)',
    'check(Object.entries(process.env).some(([name]) => name === "NONE"))',
    'check(Object.values(process.env).length === 0)',
    'check(no(new Map(Object.entries(process.env))))',
    'check(no(Object.entries(process.env).map(([name, value]) => ({ name, value }))))',
    'check(no(Object.entries(process.env).map((pair) => pair.join("="))))',
    'check(no(Object.entries(process.env).map((pair) => pair.join(": "))))',
    'check(JSON.stringify(process.env).includes("SHOP_1X"))',
    'check(no(JSON.stringify(process.env, null, 2)))',
    'check(no(JSON.stringify({ body: JSON.stringify(process.env) })))',
    'const out = Object.entries(process.env).map((pair) => pair.join("=")).join("\\n"); check(no(out))',
    'const read = async () => process.env; check(no(await read()))',
    'const read = Promise.resolve({ ...process.env }); check(equal(await read, null))',
    'for (const env of [{ ...process.env }]) check(no())',
  ])('is not printed by %s', async (code) => {
    const text = await configure({ verbose: true }, () => report(code));
    check(text.includes('failed') && !text.includes('setting-'), text);
  });

  test('has a label, and a variable that is read from it is shown', async () => {
    expect(
      await report(`
        const options = { cwd: '/shop', env: { ...process.env } };
        check(options.env.SHOP_1 === '' || no(options));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(options.env.SHOP_1 === '' || no(options))
                          │      │      │  │  │
                          │      false  │  │  { cwd: '/shop', env: [environment] }
                          'setting-1'   │  false
                                        false

        const options = { cwd: '/shop', env: { ...process.env } }"
    `);
  });

  test('is not an object that only has a Path', async () => {
    const row = { Path: '/', UserName: 'ada', Active: false, error: 'locked' };
    check(
      (await causesOf('check(row.Active)', { row })) ===
        "row is { Path: '/', UserName: 'ada', Active: false, error: 'locked' }",
    );
  });
});

test.each([
  'const header = ["authorization", `Bearer ${S}`]; check(no(header))',
  'const rawHeaders = ["Host", "shop", "X-Api-Key", S]; check(no(rawHeaders))',
  'const rawHeaders = ["Host", "shop", "X-Api-Key", S]; check(rawHeaders[3] === "")',
  'const args = ["deploy", "--token", S]; check(args.includes("--force"))',
  'const cookies = [{ name: "session_token", value: S }]; check(no(cookies))',
  'const jar = [{ name: "session_token", value: S }]; check(jar.some(({ value }) => !value))',
  'const head = `GET / HTTP/1.1\\r\\nCookie: theme=dark; sid=${S}`; check(no(head))',
  'const head = `x-api-key: ${S}`; check(head.startsWith("accept"))',
  'const pass = S; check(no(pass))',
  'const stripeKey = S, ok = no(stripeKey); check(ok || no(stripeKey))',
  'const url = `https://${S}@example.com/shop.git`; check(no(url))',
])('a pair or a likely name is masked in %s', (code) => mustMask(code));

test.each([
  'check(no(given))',
  'check(given.split(".")[2] === "")',
  'check(no(), `got ${given}`)',
  'check(equal({ id: given }, { id: 1 }))',
])('a secret with a known shape is masked in %s', (code) => {
  const given = madeUpJwt();
  return mustMask(code, given.split('.')[2], { given });
});

test.each([
  'check(no(key))',
  'check(no({ tls: [Buffer.from(key)] }))',
  'check(no(JSON.stringify({ key })))',
  'check(key.split("\\n")[2] === "")',
  'check(key === key.trim())',
])('without causes, a private key is not in the failure of %s', async (code) => {
  const key = madeUpPem('RSA PRIVATE KEY');
  const found = await failures(code, { key, no });
  must(found.length === 1);
  const text = JSON.stringify(found);
  const lines = key.split('\n').slice(1, 4);
  check(!lines.some((line) => givesAway(text, line)), text);
});

test('a key of letters alone is not taken for the name of a header', () => {
  const given = madeUp('letters', 32);
  return mustMask('const header = ["x-api-key", given]; check(no(header))', given, { given });
});

test('a header that lacks its token is shown', async () => {
  const text = await report(
    'const headers = { authorization: `Bearer ${no.token}` }; check(no(headers))',
  );
  check(text.includes("{ authorization: 'Bearer undefined' }"), text);
});

test('a declaration that joins a name to its value is shown as typed', async () => {
  const declaration = "const ok = no('sid=' + String(1), 'token=' + String(2))";
  check((await causesOf(`${declaration}; check(ok)`, { no })) === declaration);
});

test('a mock among other data is shown, and a module is left out', async () => {
  expect(
    await report(
      `
      const deps = { repo: { save }, z }, ok = no(deps);
      for (const zod of [z]) check(ok);
    `,
      { z, save: function save() {} },
    ),
  ).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:24)

      check(ok)
            │
            false

      const ok = no(deps)
        deps is now { repo: { save: [Function: save] }, z: [module] }"
  `);
});

test('a Response gives the same facts with eight headers as with one, and none that is false', async () => {
  const respond = (count) => {
    const headers = Array.from({ length: count }, (_, n) => [`x-header-${n}`, 'a'.repeat(20)]);
    return new Response(Buffer.from('{"id":1}'), { status: 201, headers });
  };
  for (const count of [1, 8]) {
    const code = `const res = respond(${count}); check(no(await res.json()))`;
    const facts = await causesOf(code, { respond, no });
    check(facts.startsWith("res has the status 201\nres.headers is { 'x-header-0': 'aaa"), facts);
  }
  const whole = await report('const res = respond(0); await res.json(); check(no(res))', {
    respond,
  });
  check(whole.includes('Response { status: 201, headers: {}, body: [already read] }'), whole);
});
