// A secret that a report knows by its name appears nowhere else in it, in any form.
import { must } from 'checkmust';
import fc from 'fast-check';
import * as Immutable from 'immutable';
import { observable } from 'mobx';
import { createElement } from 'react';
import { expect, test } from 'vitest';
import { causes, configure, defineType, difference } from '../../src/index.js';
import { failures, reports } from '../reports.js';

/** Ways for `S` to become known, as a condition that is false. */
const KNOWN_BY = [
  'const token = S; check(@ || !token)',
  'const user = { password: S }; check(!user.password || @)',
  'const config = { db: { apiKey: S } }; check(@ || no(config))',
  'const secrets = { db: [S] }; check(@ || !secrets)',
  'const headers = new Map([["authorization", S]]); check(@ || no(headers))',
  'const body = JSON.stringify({ password: S }); check(@ || no(body))',
  'const secretKey = Buffer.from(S); check(@ || no(secretKey))',
  'for (const password of [S]) check(@)',
  'each([{ password: S }], () => check(@))',
];

class Described {
  #content;
  constructor(content) {
    this.#content = content;
  }
  toJSON() {
    return this.#content;
  }
}
class Defined extends Described {}
defineType(Defined, (value) => ({ content: value.toJSON() }));
const LIBRARIES = { Immutable, observable, createElement, Defined, Described };

/** Values that hold `@`. */
const HOLDERS = [
  '[@]',
  '({ note: @ })',
  'new Map([[1, @]])',
  'new Map([[@, 1]])',
  'new Set([@])',
  'new Error("failed", { cause: @ })',
  '({ [Symbol.for("nodejs.util.inspect.custom")]: () => @ })',
  'Immutable.List([@])',
  'Immutable.Map([[@, 1]])',
  'observable({ note: @ }, {}, { deep: false })',
  'createElement("p", { title: @ })',
  'new CustomEvent("sent", { detail: @ })',
  'new Defined(@)',
  'new Described(@)',
];

const FORMS = [
  'S',
  '`before${S}after`',
  '"x".repeat(190) + S',
  '`one\\n${S}\\nthree`',
  '({ [S]: 1 })',
  'Buffer.from(`before${S}`)',
  'new TextEncoder().encode(S).buffer',
  'new Error(`no such user: ${S}`)',
  'Symbol(S)',
  'Object(S)',
  'JSON.stringify([S])',
  'JSON.stringify(Buffer.from(S))',
  'encodeURIComponent(S)',
  'Buffer.from(S).toString("base64")',
  'Buffer.from(S).toString("hex")',
];

/** Conditions on `x` that are false. */
const CONDITIONS = [
  'no(x)',
  'equal(x, other)',
  'equal({ x }, {})',
  'equal([x], [Buffer.from("before")])',
  'equal([x], ["before"])',
  'like(other, { x })',
  'contains([x], other)',
  'distinct([x, x]) && false',
  'empty([x])',
  'throws(() => x)',
  '!throws(() => { throw x })',
  '[x].every((one) => no(one))',
  '[x].length === 0',
  'own(x)',
];

function formsOf(secret) {
  const bytes = Buffer.from(secret);
  const pieces = (text, length) => [text.slice(0, length), text.slice(-length)];
  return [
    ...pieces(secret, 5),
    ...pieces(bytes.toString('hex'), 10),
    bytes.toString('base64').slice(0, 8),
    ...[',', ', '].map((comma) => bytes.subarray(0, 4).join(comma)),
    [...bytes.subarray(0, 4)].map((byte) => byte.toString(16)).join(' '),
  ];
}

test('a planted secret is nowhere in the failure', async () => {
  const letters = fc.stringMatching(/^[QWXZJK]{5}$/);
  const middle = fc.constantFrom('', ' ', 'é', '"', "'", '\\', '\n', '/+', '🔑', 'y'.repeat(300));
  const secret = fc.tuple(letters, middle, letters).map((parts) => parts.join(''));
  const pick = (list) => fc.constantFrom(...list);
  const holders = fc.array(pick(HOLDERS), { maxLength: 2 });
  const cases = fc.tuple(
    secret,
    pick(KNOWN_BY),
    pick(FORMS),
    holders,
    pick(CONDITIONS),
    fc.record({ verbose: fc.boolean(), causes: fc.constantFrom(causes, false) }),
  );

  const property = fc.asyncProperty(cases, async ([S, known, form, outer, condition, options]) => {
    const value = outer.reduce((inner, holder) => holder.replace('@', () => inner), form);
    const code = `
      const own = definePredicate(() => false, () => \`it quotes \${S}\`);
      const x = ${value};
      pack(\`with \${S}\`, () => { ${known.replace('@', () => condition)} });
    `;
    const given = { ...LIBRARIES, S, no: () => false, other: { a: 1 } };
    const found = await configure(options, () => failures(code, given));
    must(found.length === 1);
    const text = JSON.stringify(found);
    must(!formsOf(S).some((leak) => text.includes(leak)), text);
  });
  await fc.assert(property, { seed: 1, numRuns: 600 });
});

test.each([
  'const token = S; check(equal(Buffer.from(token), Buffer.from("other")))',
  'const token = S; check(equal([...token], ["h"]))',
  'const secrets = { db: S, pin: 987 }; check(equal({ ...secrets }, { db: "x", pin: 1 }))',
  'const token = S, sessions = { [S]: 1 }; check(!(token in sessions))',
  'const password = S, entry = { text: `tried ${S}` }; check(!JSON.stringify(entry).includes(password))',
  'const password = S, login = async (p) => { throw Error(`${p} is wrong`) }; check(await rejects(login(password), RangeError))',
  'const token = S; check(jsonEqual(JSON.stringify({ a: token }), { a: 1 }))',
  'const token = S; check(!token, `sent ${S}`)',
  'const token = S; check(token !== "hunter2")',
  'const token = S, pattern = new RegExp(S); check(pattern.test("") || !token)',
  'const line = `PASSWORD="${S}"`; check(!line)',
  "const line = `export API_KEY='${S}'`; check(!line)",
  'const line = `password = "${S}"`; check(!line)',
  'const line = `Authorization: Bearer ${S}`; check(!line)',
  'const line = JSON.stringify({ body: JSON.stringify({ password: S }) }); check(!line)',
  'const line = Buffer.from(`token=${S}`); check(equal(line, Buffer.from("x")))',
  'const token = S, pad = " ".repeat(20000); check(equal(Buffer.from(pad + S), Buffer.from(pad)) || !token)',
  'const token = S.repeat(3000), line = `a ${token}`; check(!line || !token)',
])('no secret is in the failure of %s', async (code) => {
  const found = await failures(code, { S: 'hunter2' });
  must(found.length === 1);
  const text = JSON.stringify(found);
  must(!/unter|'u'|987|104, ?117|68 75/.test(text), text);
});

test('a secret in the source is masked, and the bars still point at their terms', async () => {
  expect(
    await reports(`
      const token = 'a-long-secret-value', retries = 0;
      check(token !== 'a-long-secret-value' || retries > 0);
    `),
  ).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(token !== '[redacted]' || retries > 0)
            │     │                │  │       │
            │     false            │  0       false
            [redacted]             false"
  `);
});

test('text that is only spelt like a short secret, or like its name, is shown', async () => {
  expect(
    await reports(`
      const user = { password: 'password', token: 'test', tag: 'latest', errors: ['password: too short'] };
      check(!user);
    `),
  ).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(!user)
            ││
            │{ password: [redacted], token: [redacted], tag: 'latest', errors: ['password: too short'] }
            false"
  `);
});

test('an index counts in the text as it was, not as it is masked', async () => {
  const url = '/orders?token=0123456789abcdefghijklmnopqrstuvwxyz&page=12';
  const report = await reports(`check(url.includes('page=13')); check(/page=13/.test(url));`, {
    url,
  });
  must(report.includes(`The nearest part is at index ${url.indexOf('page')} `));
  must(report.includes(`Only /page=1/ matches 'page=1' at index ${url.indexOf('page')}.`));
});

test('difference masks a secret that both sides have, where it turns up again', () => {
  const [got, want] = ['sent hunter2', 'sent'].map((log) => ({ password: 'hunter2', log }));
  expect(difference(got, want)).toMatchInlineSnapshot(`
    "1 difference (- got, + want):
    .log
    - 'sent [redacted]'
           ^^^^^^^^^^^
    + 'sent'
    (1 property equal)"
  `);
});
