import { expect, test } from 'vitest';
import { Asserter, configure } from '../../src/index.js';
import { failures } from '../reports.js';

function recording(counter = [0, 0]) {
  const out = [];
  return { out, asserter: new Asserter({ counter, fail: (report) => out.push(report) }) };
}

async function transformed(code, options = {}) {
  const out = [];
  expect(await failures(code, { fail: (report) => out.push(report) }, options)).toEqual([]);
  return out.join('\n\n');
}

test('every assertion advances the tag, and every failure starts with its own', () => {
  const { out, asserter } = recording();
  const run = (...results) => results.forEach((ok) => expect(asserter.assert(ok)).toBe(ok));
  run(false);
  asserter.inc(0);
  run(false, false, true, true);
  asserter.inc(0);
  run(true, false);
  asserter.inc(0);
  run(true, false, false, true, false);
  asserter.reset();
  run(false);
  expect(out.map((report) => report.split(' ')[0]).join()).toBe('0.0,1.0,1.1,2.1,3.1,3.2,3.4,0.0');
});

test('without the transform, reports are short and have the diff', () => {
  const { out, asserter } = recording();
  asserter.assert(false);
  asserter.assert(0, () => 'low voltage');
  expect(asserter.assertEqual({ a: [1] }, { a: [1] })).toBe(true);
  expect(asserter.assertEqual({ a: [1] }, { a: [2] })).toBe(false);
  asserter.assert(Promise.resolve(true));
  expect(out.join('\n\n')).toMatchInlineSnapshot(`
    "0.0 assert failed

    0.1 assert failed

      low voltage

    0.3 assert failed

      1 difference (- got, + want):
      .a[0]
      - 1
      + 2

    0.4 assert failed

      The condition is a promise. Add await."
  `);
});

test('with the transform, reports have diagrams under the run-time tag', async () => {
  const out = await transformed(`
    const asserter = new Asserter({ counter: [4, 2], fail });
    const probe = { volts: 2, errors: ['drift'] };
    asserter.assert(probe?.volts > 3, 'low voltage');
    asserter.assertEqual(probe.errors, []);
  `);
  expect(out).toMatchInlineSnapshot(`
    "4.2 assert failed (a.test.ts:3:1)

      low voltage

      asserter.assert(probe?.volts > 3)
                             │     │
                             2     false

    4.3 assert failed (a.test.ts:4:1)

      asserter.assertEqual(probe.errors, [])
                                 │
                                 ['drift']

      1 difference (- got, + want):
      [0]: only in got
      - 'drift'"
  `);
});

test('assertEqual shows no secret, and no value in text mode', async () => {
  const code = `
    const asserter = new Asserter({ counter: [0], fail });
    const [password, typed] = ['hunter2', 'hunter3'];
    asserter.assertEqual(typed, password);
  `;
  expect(await transformed(code)).toMatchInlineSnapshot(`
    "0 assert failed (a.test.ts:3:1)

      asserter.assertEqual(typed, password)
                           │      │
                           │      [redacted]
                           [redacted]

      1 difference (- got, + want):
      the redacted values differ
      - [redacted]
      + [redacted]"
  `);
  expect(await transformed(code, { mode: 'text' })).toMatchInlineSnapshot(`
    "0 assert failed (a.test.ts:3:1)

      asserter.assertEqual(typed, password)"
  `);
});

test('an error in a transformed condition propagates and takes no tag', async () => {
  const out = await transformed(`
    const asserter = new Asserter({ counter: [0], fail });
    try { asserter.assertEqual(JSON.parse('{'), 1); } catch (error) { fail(error.name); }
    try { asserter.assert(JSON.parse('{')); } catch (error) { fail(asserter.tag); }
  `);
  expect(out).toBe('SyntaxError\n\n0');
});

test.each(['list', 'line', 'plain', 'json'])('the tag comes first in style %s', (style) => {
  const { out, asserter } = recording([7, 1]);
  configure({ style, color: true }, () => asserter.assert(false, 'why'));
  expect(out[0]).toMatch(/^7\.1 .*why/s);
  expect(out[0]).not.toContain('\u001b');
});

test('inc zeroes the levels below, and copies are independent', () => {
  const start = [1, 2, 3];
  const { asserter } = recording(start);
  const copy = asserter.clone();
  asserter.inc(1);
  asserter.incLast();
  asserter.counter[0] = 9;
  expect([asserter.tag, copy.tag, start]).toEqual(['1.3.1', '1.2.3', [1, 2, 3]]);
  expect(copy.fail).toBe(asserter.fail);
  copy.counter = [5];
  expect(copy.tag).toBe('5');
});

test('a sink that throws does not hold the counter back', () => {
  const { asserter } = recording();
  asserter.fail = (report) => {
    throw new Error(report);
  };
  expect(() => asserter.assert(false)).toThrow('0.0 assert failed');
  expect(asserter.tag).toBe('0.1');
});

test('a bad counter, sink or level is a usage error', () => {
  const fail = () => {};
  expect(() => new Asserter()).toThrow('Asserter needs options');
  for (const counter of [[], [-1], [0.5], ['0'], Array(2), undefined]) {
    expect(() => new Asserter({ counter, fail })).toThrow('one or more whole numbers from 0');
  }
  expect(() => new Asserter({ counter: [0] })).toThrow("Asserter's fail must be a function");
  for (const level of [2, -1, 0.5, '0', undefined]) {
    expect(() => recording().asserter.inc(level)).toThrow('inc needs a level from 0 to 1');
  }
});
