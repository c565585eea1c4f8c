import { expect, test } from 'vitest';
import { failures, reports } from '../reports.js';

test('neither side of a comparison with a secret is shown', async () => {
  const report = await reports(`
    const user = { password: 'hunter2' }, given = 'hunter3';
    check(user.password === given);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(user.password === given)
                 │        │   │
                 │        │   [redacted]
                 │        false
                 [redacted]

      The redacted values differ."
  `);
});

test('a secret inside a string is masked in the diff', async () => {
  const report = await reports(`
    const got = 'db://app:hunter2@one/x', want = 'db://app:hunter3@one/x';
    check(got === want);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(got === want)
            │   │   │
            │   │   'db://app:[redacted]@one/x'
            │   false
            'db://app:[redacted]@one/x'

      The strings differ (- got, + want):
        only in a part that is [redacted]"
  `);
});

test('what gives nothing away is shown', async () => {
  const report = await reports(`
    const token = { type: 'comma' }, tokens = [1], tokenCount = 1, password = undefined, hasToken = false;
    check(token.type === 'dot' || tokens.length > tokenCount);
    check(password ?? hasToken);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(token.type === 'dot' || tokens.length > tokenCount)
                  │    │         │  │      │      │ │
                  │    false     │  │      1      │ 1
                  'comma'        │  Array(1)      false
                                 false

      The strings differ (- got, + want):
      - 'comma'
      + 'dot'

      tokens is [1]

    check 0.0.1 failed (a.test.ts:3:1)

      check(password ?? hasToken)
            │        │  │
            │        │  false
            │        false
            undefined"
  `);
});

test('configure changes the rule', async () => {
  const report = await reports(`
    const pin = 1234, password = 'open';
    configure({ redact: /pin/g }, () => check(pin < 0 || pin < 1 || !password));
    configure({ redact: (key) => key === 'pin' }, () => check(!pin));
    configure({ redact: false }, () => check(!password));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:37)

      check(pin < 0 || pin < 1 || !password)
            │   │      │   │   │  ││
            │   false  │   │   │  │'open'
            [redacted] │   │   │  false
                       │   │   false
                       │   false
                       [redacted]

    check 0.0.1 failed (a.test.ts:3:53)

      check(!pin)
            ││
            │[redacted]
            false

    check 0.0.2 failed (a.test.ts:4:36)

      check(!password)
            ││
            │'open'
            false"
  `);
});

test.each([
  'check(no({ db: { password: S } }))',
  'check(no(wrap({ apiKey: S, DB_PASSWORD: S, client_secret: S, passwordHash: S })))',
  'const map = new Map([["accessToken", S]]); check(no(map))',
  'const headers = new Headers({ Authorization: S }); check(no(headers))',
  'const headers = new Headers({ Authorization: S }); check(headers.get("authorization") === other)',
  'const request = new Request("http://localhost/", { headers: { authorization: S } }); check(no(request))',
  'const url = new URL(`http://me:${S}@localhost/?token=${S}`); check(no(url))',
  'const body = JSON.stringify({ password: S, n: 1 }); check(body === "{}")',
  'const body = JSON.stringify({ password: S }); check(body.endsWith("123456789"))',
  'const body = `token=${S}`; check(!/=.*/.test(body))',
  'const env = { API_TOKEN: S }, key = "API_TOKEN"; check(env[key] === other)',
  'const token = S; check(token.trim().toUpperCase() === other)',
  'const token = S; check(`Bearer ${token}` === other)',
  'const token = S; check(token.startsWith(other))',
  'const token = S; check(other.includes(token))',
  'const token = S; check(/^hun\\w+$x/.test(token))',
  'const token = S, known = new Set([other]); check(known.has(token))',
  'const token = S, known = [other]; check(known.includes(token))',
  'const secrets = { db: S }; check(secrets.db === other)',
  'const passwords = [S]; check(passwords.every((one) => one.length > 20))',
  'const users = [{ password: S }]; check(users.every((user) => user.password === other))',
  'for (const password of [S]) check(false)',
])('no secret is in the failure of %s', async (code) => {
  const given = { S: 'hunter2', other: 'hunter3', no: () => false, wrap: (value) => value };
  const found = await failures(code, given);
  expect(found).toHaveLength(1);
  expect(JSON.stringify(found)).not.toMatch(/unter[23]/i);
});
