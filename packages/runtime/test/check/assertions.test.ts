import { describe, expect, test } from 'vitest';
import * as checkmust from '../../src/index.js';
import { failures, reports } from '../reports.js';

const { caught, check, CheckError, collect, format, must, unreachable, unwrap } = checkmust;

test('check returns its result and carries on, and must stops', async () => {
  const results = [];
  const code = `
    const stock = 0;
    results.push(check(stock + 1), check(stock));
    must(stock > 0);
    results.push('after must');
  `;
  expect(await reports(code, { results })).toMatchInlineSnapshot(`
    "check 0.0.1 failed (a.test.ts:2:32)

      check(stock)
            │
            0

    must 0.0.2 failed (a.test.ts:3:1)

      must(stock > 0)
           │     │
           0     false"
  `);
  expect(results).toEqual([true, false]);
});

test('unwrap returns any value but null and undefined', () => {
  const present = [0, '', false, NaN, {}, Promise.resolve()];
  expect(present.filter((value) => !Object.is(unwrap(value), value))).toEqual([]);
  expect(() => unwrap(null)).toThrow(CheckError);
  expect(() => unwrap(undefined)).toThrow(CheckError);
});

test('unwrap shows the index that is out of range, and the size', async () => {
  const report = await reports(`
    const seats = ['1A', '1B'], row = 2;
    unwrap(seats[row], 'no such seat');
  `);
  expect(report).toMatchInlineSnapshot(`
    "unwrap 0.0.0 failed (a.test.ts:2:1)

      no such seat

      unwrap(seats[row])
             │    ││
             │    │2
             │    undefined
             Array(2)"
  `);
});

test('unreachable shows the case that was not handled', async () => {
  const report = await reports(`
    const shape = { kind: 'triangle' };
    unreachable(shape as never);
  `);
  expect(report).toMatchInlineSnapshot(`
    "unreachable 0.0.0 failed (a.test.ts:2:1)

      unreachable(shape as never)
                  │
                  { kind: 'triangle' }"
  `);
});

test('a promise as a condition is a missing await', async () => {
  const report = await reports(`
    const isReady = async () => true;
    check(isReady());
    must(isReady());
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(isReady())
            │
            [Promise]

      The condition is a promise. Add await.

    must 0.0.1 failed (a.test.ts:3:1)

      must(isReady())
           │
           [Promise]

      The condition is a promise. Add await."
  `);
});

test('a message function is called only on failure, and cannot lose the report', async () => {
  const calls = [];
  const code = `
    const n = 1;
    check(n > 0, () => calls.push('passed'));
    check(n > 1, () => (calls.push('failed'), \`n is \${n}\`));
    check(n > 2, () => { throw new Error('no text'); });
  `;
  expect(await reports(code, { calls })).toMatchInlineSnapshot(`
    "check 0.0.1 failed (a.test.ts:3:1)

      n is 1

      check(n > 1)
            │ │
            1 false

    check 0.0.2 failed (a.test.ts:4:1)

      (the message function threw Error('no text'))

      check(n > 2)
            │ │
            1 false"
  `);
  expect(calls).toEqual(['failed']);
});

test('a failure is plain data, whatever its values are', async () => {
  const [failure] = await failures(`
    const order = { id: 7n, save() {} };
    order.self = order;
    pack('orders', () => check(!order, 'none is left'));
  `);
  expect(failure).toMatchInlineSnapshot(`
    {
      "column": 22,
      "context": [],
      "explanations": [],
      "file": "a.test.ts",
      "kind": "check",
      "line": 3,
      "message": "none is left",
      "path": [
        "orders",
      ],
      "source": "!order",
      "tag": "0.1.0",
      "text": "check(!order)",
      "values": [
        {
          "at": 7,
          "shown": "{ id: 7n, save: [Function: save], self: [Circular] }",
          "source": "order",
        },
        {
          "at": 6,
          "shown": "false",
          "source": "!order",
        },
      ],
      "variables": [],
    }
  `);
  expect(JSON.parse(JSON.stringify(failure))).toStrictEqual(failure);
  expect(structuredClone(failure)).toStrictEqual(failure);
});

describe('without the transform', () => {
  test.each([
    ['check', () => check(false)],
    ['must', () => must(false)],
    ['unwrap', () => unwrap(null)],
    ['unreachable', () => unreachable()],
  ])("with nothing listening, %s throws its report from the user's line", (kind, run) => {
    const error = caught(run, CheckError);
    expect(error.failure.kind).toBe(kind);
    expect(error.message).toBe(format(error.failure));
    expect(/^ +at .*/m.exec(error.stack)[0]).toContain('assertions.test.ts');
  });

  test('the report has the message, the value and the way to set up', () => {
    const [failure] = collect(() => unwrap(null, 'no user'));
    expect(format(failure)).toMatchInlineSnapshot(`
      "unwrap failed

        no user

        The value is null.

        This call was not transformed. To see its values, add the plugin to Vitest's config:
          import { checkmust } from 'checkmust/vitest';
          export default defineConfig({ plugins: [checkmust()] });"
    `);
  });
});
