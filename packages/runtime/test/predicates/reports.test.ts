import { describe, expect, test } from 'vitest';
import * as checkmust from '../../src/index.js';
import { failures, reports } from '../reports.js';
import { revoked } from './values.js';

const { check, collect, equal, eventually, format, rejects } = checkmust;

describe('each predicate says why it is false, and why it is true under !', () => {
  test('equal', async () => {
    expect(
      await reports(`
        const order = { id: 7, lines: [{ sku: 'A1', total: 120 }, { sku: 'B2', total: 5 }] };
        const want = { id: 7, lines: [{ sku: 'A1', total: 110 }, { sku: 'B2', total: 5 }] };
        check(equal(order, want));
        check(!equal(order.lines[1], want.lines[1]));
        check(!equal(order, order));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:3:1)

        check(equal(order, want))
              │     │      │
              false │      { id: 7, lines: [{ sku: 'A1', t…
                    { id: 7, lines: [{ sku: 'A1', t…

        1 difference (- got, + want):
        .lines[0].total
        - 120
        + 110
        (1 element and 2 properties equal)

      check 0.0.1 failed (a.test.ts:4:1)

        check(!equal(order.lines[1], want.lines[1]))
              ││           │    │         │    │
              │true        │    │         │    { sku: 'B2', total: 5 }
              false        │    │         Array(2)
                           │    { sku: 'B2', total: 5 }
                           Array(2)

        They are equal.

      check 0.0.2 failed (a.test.ts:5:1)

        check(!equal(order, order))
              ││     │      │
              │true  │      { id: 7, lines: [{ sku: 'A1', t…
              false  { id: 7, lines: [{ sku: 'A1', t…

        They are the same object."
    `);
  });

  test('like', async () => {
    expect(
      await reports(`
        const response = { status: 404, body: { tags: ['a', 'b', 'c'] } };
        check(like(response, { status: 200, body: { tags: ['c', 'a'], id: where((id) => id > 0) } }));
        check(!like(response, { status: 404 }));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(like(response, { status: 200, body: { tags: ['c', 'a'], id: where((id) => id > 0) } }))
              │    │                                                      │
              │    { status: 404, body: { tags: ['…                       where(…)
              false

        3 differences (- got, + want):
        .status
        - 404
        + 200
        .body.tags[1]: not in got after the elements before it
        + 'a'
        .body.id: only in want
        + where(…)
        (1 element equal)

      check 0.0.1 failed (a.test.ts:3:1)

        check(!like(response, { status: 404 }))
              ││    │
              │true { status: 404, body: { tags: ['…
              false

        It has all of that."
    `);
  });

  test('near', async () => {
    expect(
      await reports(`
        const total = 10.3;
        check(near(total, 10, 0.25));
        check(!near(total, 10, { relative: 0.05 }));
        check(near([1, total], [1, 10], 0.25));
        check(near(new Date(5000), new Date(0), 1000));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(near(total, 10, 0.25))
              │    │
              │    10.3
              false

        It is off by 0.3, where 0.25 is allowed.

      check 0.0.1 failed (a.test.ts:3:1)

        check(!near(total, 10, { relative: 0.05 }))
              ││    │
              │true 10.3
              false

        It is off by 0.3, where 0.5 is allowed.

      check 0.0.2 failed (a.test.ts:4:1)

        check(near([1, total], [1, 10], 0.25))
              │        │
              false    10.3

        1 difference (- got, + want):
        [1]: off by 0.3, where 0.25 is allowed
        - 10.3
        + 10
        (1 element equal)

      check 0.0.3 failed (a.test.ts:5:1)

        check(near(new Date(5000), new Date(0), 1000))
              │    │               │
              │    │               1970-01-01T00:00:00.000Z
              │    1970-01-01T00:00:05.000Z
              false

        It is off by 5000 ms, where 1000 ms is allowed."
    `);
  });

  test('empty', async () => {
    expect(
      await reports(`
        const errors = new Map([['name', 'is required']]);
        check(empty(errors));
        check(empty(errors.keys()));
        check(!empty(''));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(empty(errors))
              │     │
              false Map(1) { 'name' => 'is required…

        It has 1 entry: Map(1) { 'name' => 'is required' }

      check 0.0.1 failed (a.test.ts:3:1)

        check(empty(errors.keys()))
              │     │      │
              false Map(1) Map Iterator {}

        Its first element is 'name'.

      check 0.0.2 failed (a.test.ts:4:1)

        check(!empty(''))
              ││
              │true
              false

        It is empty."
    `);
  });

  test('contains', async () => {
    expect(
      await reports(`
        const users = [{ id: 1, name: 'Ada', age: 36 }, { id: 2, name: 'Bo', age: 9 }];
        check(contains(users, { id: 2, name: 'Bo', age: 10 }));
        check(contains(new Map([['a', 1]]), 'b'));
        check(contains(users[0].name, 'x'));
        check(!contains([4, 5], 5));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(contains(users, { id: 2, name: 'Bo', age: 10 }))
              │        │
              false    [{ id: 1, name: 'Ada', age: 36 …

        No element equals it. The closest is at index 1, with 1 difference (- got, + want):
        .age
        - 9
        + 10
        (2 properties equal)

      check 0.0.1 failed (a.test.ts:3:1)

        check(contains(new Map([['a', 1]]), 'b'))
              │        │
              false    Map(1) { 'a' => 1 }

        No key equals it: ['a']

      check 0.0.2 failed (a.test.ts:4:1)

        check(contains(users[0].name, 'x'))
              │        │        │
              false    Array(2) 'Ada'

        'x' is not in 'Ada'

      check 0.0.3 failed (a.test.ts:5:1)

        check(!contains([4, 5], 5))
              ││
              │true
              false

        It is at index 1."
    `);
  });

  test('containsRun', async () => {
    expect(
      await reports(`
        const events = ['open', 'open', 'write', 'flush', 'close'];
        check(containsRun(events, ['open', 'write', 'close']));
        check(containsRun(events, ['close', 'open']));
        check(containsRun(events, ['seek']));
        check(!containsRun(events, ['write', 'flush']));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(containsRun(events, ['open', 'write', 'close']))
              │           │
              false       ['open', 'open', 'write', 'flus…

        The longest match is 2 of 3 elements, from index 1.
        At index 3 the list has 'flush', where the run has 'close'.

      check 0.0.1 failed (a.test.ts:3:1)

        check(containsRun(events, ['close', 'open']))
              │           │
              false       ['open', 'open', 'write', 'flus…

        The longest match is 1 of 2 elements, from index 4.
        At index 5 the list ends, where the run has 'open'.

      check 0.0.2 failed (a.test.ts:4:1)

        check(containsRun(events, ['seek']))
              │           │
              false       ['open', 'open', 'write', 'flus…

        The run starts with 'seek', which is not in ['open', 'open', 'write', 'flush', 'close']

      check 0.0.3 failed (a.test.ts:5:1)

        check(!containsRun(events, ['write', 'flush']))
              ││           │
              │true        ['open', 'open', 'write', 'flus…
              false

        The run starts at index 2."
    `);
  });

  test('sameMembers', async () => {
    expect(
      await reports(`
        const roles = ['admin', 'editor', 'admin'];
        check(sameMembers(roles, ['editor', 'admin', 'guest']));
        check(sameMembers([{ id: 1 }, { id: 2, on: true }], [{ id: 2, on: false }, { id: 1 }]));
        check(!sameMembers([1, 2], [2, 1]));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(sameMembers(roles, ['editor', 'admin', 'guest']))
              │           │
              false       ['admin', 'editor', 'admin']

        2 differences (- got, + want):
        [2]: only in got
        - 'admin'
        [2]: only in want
        + 'guest'
        (2 elements equal)

      check 0.0.1 failed (a.test.ts:3:1)

        check(sameMembers([{ id: 1 }, { id: 2, on: true }], [{ id: 2, on: false }, { id: 1 }]))
              │
              false

        1 difference (- got, + want):
        [1].on
        - true
        + false
        (1 element and 1 property equal)

      check 0.0.2 failed (a.test.ts:4:1)

        check(!sameMembers([1, 2], [2, 1]))
              ││
              │true
              false

        They have the same members."
    `);
  });

  test('subset', async () => {
    expect(
      await reports(`
        const asked = ['read', 'write'], granted = new Set(['read']);
        check(subset(asked, granted));
        check(!subset([], granted));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(subset(asked, granted))
              │      │      │
              false  │      Set(1) { 'read' }
                     ['read', 'write']

        granted lacks 1 element of asked:
          [1] 'write'

      check 0.0.1 failed (a.test.ts:3:1)

        check(!subset([], granted))
              ││          │
              │true       Set(1) { 'read' }
              false

        Every element of the first is in granted."
    `);
  });

  test('disjoint', async () => {
    expect(
      await reports(`
        const train = [1, 2, 3], held = [3, 4];
        check(disjoint(train, held));
        check(!disjoint(train, [9]));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(disjoint(train, held))
              │        │      │
              false    │      [3, 4]
                       [1, 2, 3]

        They share 1 element:
          3 at [2] of train and [0] of held

      check 0.0.1 failed (a.test.ts:3:1)

        check(!disjoint(train, [9]))
              ││        │
              │true     [1, 2, 3]
              false

        They have nothing in common."
    `);
  });

  test('distinct', async () => {
    expect(
      await reports(`
        const points = [{ x: 1 }, { x: 2 }, { x: 1 }];
        check(distinct(points));
        check(!distinct([1, 2]));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(distinct(points))
              │        │
              false    [{ x: 1 }, { x: 2 }, { x: 1 }]

        It has 1 duplicate:
          [2] equals [0]: { x: 1 }

      check 0.0.1 failed (a.test.ts:3:1)

        check(!distinct([1, 2]))
              ││
              │true
              false

        No two elements are equal."
    `);
  });

  test('jsonEqual', async () => {
    expect(
      await reports(`
        const body = '{"id": 7, "tags": ["new"]}';
        check(jsonEqual(body, { id: 8, tags: ['new'] }));
        check(jsonEqual('<html>', {}));
        check(!jsonEqual('[1.0]', [1]));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(jsonEqual(body, { id: 8, tags: ['new'] }))
              │         │
              false     '{"id": 7, "tags": ["new"]}'

        1 difference (- got, + want):
        .id
        - 7
        + 8
        (1 property equal)

      check 0.0.1 failed (a.test.ts:3:1)

        check(jsonEqual('<html>', {}))
              │
              false

        It is not JSON: '<html>'

      check 0.0.2 failed (a.test.ts:4:1)

        check(!jsonEqual('[1.0]', [1]))
              ││
              │true
              false

        They mean the same."
    `);
  });

  test('throws', async () => {
    expect(
      await reports(`
        const parse = () => { throw Object.assign(new TypeError('bad port'), { code: 1 }); };
        check(throws(() => 80));
        check(throws(parse, RangeError));
        check(throws(parse, 'host'));
        check(throws(parse, /^port/));
        check(throws(parse, { code: 2 }));
        check(throws(parse, where(function isRetryable(error) { return error.code > 1; })));
        check(!throws(parse));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(throws(() => 80))
              │
              false

        It did not throw. It returned 80.

      check 0.0.1 failed (a.test.ts:3:1)

        check(throws(parse, RangeError))
              │      │
              false  [Function: parse]

        It threw TypeError: bad port
        That is not an instance of RangeError.

      check 0.0.2 failed (a.test.ts:4:1)

        check(throws(parse, 'host'))
              │      │
              false  [Function: parse]

        It threw TypeError: bad port
        Its message does not contain 'host'.

      check 0.0.3 failed (a.test.ts:5:1)

        check(throws(parse, /^port/))
              │      │
              false  [Function: parse]

        It threw TypeError: bad port
        Its message does not match /^port/.

      check 0.0.4 failed (a.test.ts:6:1)

        check(throws(parse, { code: 2 }))
              │      │
              false  [Function: parse]

        It threw TypeError: bad port
        1 difference (- got, + want):
        .code
        - 1
        + 2

      check 0.0.5 failed (a.test.ts:7:1)

        check(throws(parse, where(function isRetryable(error) { return error.code > 1; })))
              │      │      │
              false  │      where(isRetryable)
                     [Function: parse]

        It threw TypeError: bad port
        where(isRetryable) does not accept that.

      check 0.0.6 failed (a.test.ts:8:1)

        check(!throws(parse))
              ││      │
              │true   [Function: parse]
              false

        It threw TypeError: bad port"
    `);
  });

  test('rejects', async () => {
    expect(
      await reports(`
        const load = async () => { throw new Error('gone'); };
        check(await rejects(Promise.resolve(1)));
        check(await rejects(load, new Error('lost')));
        check(!(await rejects(load)));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(await rejects(Promise.resolve(1)))
              │                     │
              false                 [Promise]

        It did not reject. It resolved to 1.

      check 0.0.1 failed (a.test.ts:3:1)

        check(await rejects(load, new Error('lost')))
              │             │     │
              false         │     Error('lost')
                            [Function: load]

        It rejected with Error: gone
        1 difference (- got, + want):
        .message
        - 'gone'
        + 'lost'
        (1 property equal)

      check 0.0.2 failed (a.test.ts:4:1)

        check(!(await rejects(load)))
              │ │             │
              │ true          [Function: load]
              false

        It rejected with Error: gone"
    `);
  });

  test('causedBy', async () => {
    expect(
      await reports(`
        const cause = new AggregateError([new TypeError('dns'), 'timeout'], 'no host');
        const error = new Error('sync failed', { cause });
        check(causedBy(error, RangeError));
        check(!causedBy(error, TypeError));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:3:1)

        check(causedBy(error, RangeError))
              │        │
              false    Error('sync failed') { cause: A…

        None of these fits:
          Error: sync failed
          .cause AggregateError: no host
          .cause.errors[0] TypeError: dns
          .cause.errors[1] 'timeout'

      check 0.0.1 failed (a.test.ts:4:1)

        check(!causedBy(error, TypeError))
              ││        │
              │true     Error('sync failed') { cause: A…
              false

        This fits:
          .cause.errors[0] TypeError: dns"
    `);
  });

  test('caught', async () => {
    expect(
      await reports(`
        caught(() => { throw new TypeError('bad'); }, RangeError);
      `),
    ).toMatchInlineSnapshot(`
      "must failed (a.test.ts:1:1)

        caught(() => { throw new TypeError('bad'); }, RangeError)

        It threw TypeError: bad
        That is not an instance of RangeError."
    `);
  });

  test('eventually', async () => {
    expect(
      await reports(`
        const queue = [1, 2];
        check(await eventually(() => queue.length === 0, { timeout: 0 }));
        const drained = () => equal(queue, [1]);
        check(await eventually(drained, { timeout: 0 }));
        check(await eventually(() => queue[5].id === 1, { timeout: 0 }));
        check(await eventually(() => new Promise(() => {}), { timeout: 0 }));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(await eventually(() => queue.length === 0, { timeout: 0 }))
              │
              false

        It never held in 0 ms (1 attempt).

        Attempt 1:
          queue.length === 0
          │     │      │
          │     2      false
          Array(2)

        queue is [1, 2]

      check 0.0.1 failed (a.test.ts:4:1)

        check(await eventually(drained, { timeout: 0 }))
              │                │
              false            [Function: drained]

        It never held in 0 ms (1 attempt).
        Attempt 1 returned false.
        The last predicate in it says:
        1 difference (- got, + want):
        [1]: only in got
        - 2
        (1 element equal)

      check 0.0.2 failed (a.test.ts:5:1)

        check(await eventually(() => queue[5].id === 1, { timeout: 0 }))
              │
              false

        It never held in 0 ms (1 attempt).
        Attempt 1 threw TypeError: Cannot read properties of undefined (reading 'id')

      check 0.0.3 failed (a.test.ts:6:1)

        check(await eventually(() => new Promise(() => {}), { timeout: 0 }))
              │
              false

        Attempt 1 had not finished when the 0 ms were over.

        Attempt 1:
          new Promise(() => {})
          │
          [Promise]"
    `);
  });

  test('always', async () => {
    expect(
      (
        await reports(`
        let sent = 0;
        check(await always(() => ++sent < 3, { interval: 1, timeout: 60_000 }));
        check(!(await always(() => sent > 0, { timeout: 0 })));
      `)
      ).replace(/after \d+ ms/, 'after … ms'),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(await always(() => ++sent < 3, { interval: 1, timeout: 60_000 }))
              │
              false

        It did not hold at attempt 3, after … ms.

        Attempt 3:
          ++sent < 3
          │      │
          3      false

      check 0.0.1 failed (a.test.ts:3:1)

        check(!(await always(() => sent > 0, { timeout: 0 })))
              │ │
              │ true
              false

        It always held in 0 ms (1 attempt).

        Attempt 1:
          sent > 0
          │    │
          3    true"
    `);
  });

  test('definePredicate', async () => {
    expect(
      await reports(`
        const sorted = definePredicate(
          (list) => {
            const at = list.findIndex((n, i) => n < list[i - 1]);
            return { result: at < 0, at };
          },
          ({ args: [list], sources: [name], seen: { at }, print }) =>
            \`\${name}[\${at}] is \${print(list[at])}, less than the one before.\`,
        );
        const scores = [1, 5, 2];
        check(sorted(scores));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:10:1)

        check(sorted(scores))
              │      │
              false  [1, 5, 2]

        scores[2] is 2, less than the one before."
    `);
  });
});

describe('an error that cannot be read', () => {
  const proxy = revoked();
  const given = {
    proxy,
    fail() {
      throw proxy;
    },
  };

  test('fits no class and no message, and the report says why', async () => {
    const code = `
      check(throws(fail));
      check(throws(fail, Error));
      check(await rejects(async () => fail(), 'timeout'));
      check(throws(() => { throw { get message() { throw new Error('gone'); } }; }, /timeout/));
      caught(fail, Error);
    `;
    expect(await reports(code, given)).toMatchInlineSnapshot(`
      "check 0.0.1 failed (a.test.ts:2:1)

        check(throws(fail, Error))
              │      │
              false  [Function: fail]

        It threw [unreadable]
        Reading it threw TypeError: Cannot perform 'getPrototypeOf' on a proxy that has been revoked

      check 0.0.2 failed (a.test.ts:3:1)

        check(await rejects(async () => fail(), 'timeout'))
              │
              false

        It rejected with [unreadable]
        Reading it threw TypeError: Cannot perform 'get' on a proxy that has been revoked

      check 0.0.3 failed (a.test.ts:4:1)

        check(throws(() => { throw { get message() { throw new Error('gone'); } }; }, /timeout/))
              │
              false

        It threw { message: [Getter] }
        Reading it threw Error: gone

      must failed (a.test.ts:5:1)

        caught(fail, Error)

        It threw [unreadable]
        Reading it threw TypeError: Cannot perform 'getPrototypeOf' on a proxy that has been revoked"
    `);
  });

  test('ends only its own branch of the causes', async () => {
    const code = `
      const error = new AggregateError([proxy, new RangeError('far')], '', { cause: proxy });
      check(causedBy(error, RangeError));
      check(causedBy(error, 'timeout'));
    `;
    expect(await reports(code, given)).toMatchInlineSnapshot(`
      "check 0.0.1 failed (a.test.ts:3:1)

        check(causedBy(error, 'timeout'))
              │        │
              false    AggregateError('') { cause: [un…

        None of these fits:
          AggregateError
          .cause [unreadable]
          .errors[1] RangeError: far"
    `);
  });

  test('fails an attempt of polling like any other', async () => {
    const code = 'check(await eventually(fail, { timeout: 0 }));';
    expect(await reports(code, given)).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:1:1)

        check(await eventually(fail, { timeout: 0 }))
              │                │
              false            [Function: fail]

        It never held in 0 ms (1 attempt).
        Attempt 1 threw [unreadable]"
    `);
  });

  test('leaves caught, each and knownIssue unchanged', () => {
    const { caught, each, knownIssue } = checkmust;
    const runs = [given.fail, () => each([1], given.fail), () => knownIssue('why', given.fail)];
    expect(runs.map((run) => caught(run) === proxy)).toEqual([true, true, true]);
  });
});

describe('an explanation lands', () => {
  test('under && and ||, by the calls that decided', async () => {
    expect(
      await reports(`
        const a = [1], b = [2];
        check(equal(a, a) && equal(a, b));
        check(equal(a, b) || !contains(b, 2));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(equal(a, a) && equal(a, b))
              │     │  │  │  │     │  │
              true  │  │  │  false │  [2]
                    │  │  false    [1]
                    │  [1]
                    [1]

        1 difference (- got, + want):
        [0]
        - 1
        + 2

      check 0.0.1 failed (a.test.ts:3:1)

        check(equal(a, b) || !contains(b, 2))
              │     │  │  │  ││        │
              false │  │  │  │true     [2]
                    │  │  │  false
                    │  │  false
                    │  [2]
                    [1]

        equal(a, b):
        1 difference (- got, + want):
        [0]
        - 1
        + 2

        contains(b, 2):
        It is at index 0."
    `);
  });

  test('when nested, by the outer call', async () => {
    expect(
      await reports(`
        const rows = [{ n: 1.5 }];
        check(like(rows, [{ n: where((n) => near(n, 1, 0.1)) }]));
        check(rows.every((row) => equal(row, { n: 1 })));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(like(rows, [{ n: where((n) => near(n, 1, 0.1)) }]))
              │    │           │
              │    │           where(…)
              │    [{ n: 1.5 }]
              false

        1 difference (- got, + want):
        [0].n
        - 1.5
        + where(…)

      check 0.0.1 failed (a.test.ts:3:1)

        check(rows.every((row) => equal(row, { n: 1 })))
              │    │
              │    false
              Array(1)

        The first element that fails is at index 0, where row = { n: 1.5 }:
          equal(row, { n: 1 })
          │     │
          false { n: 1.5 }

        1 difference (- got, + want):
        .n
        - 1.5
        + 1"
    `);
  });

  test('not on a function that used a predicate inside', async () => {
    expect(
      await reports(`
        const valid = (row) => equal(row, { n: 1 }) && true;
        check(valid({ n: 2 }));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(valid({ n: 2 }))
              │
              false"
    `);
  });

  test('when awaited concurrently', async () => {
    expect(
      await reports(`
        const fail = async (text) => { throw new Error(text); };
        await Promise.all(['a', 'b'].map(async (text) => check(await rejects(fail(text), 'x'))));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:50)

        check(await rejects(fail(text), 'x'))
              │             │    │
              false         │    'a'
                            [Promise]

        It rejected with Error: a
        Its message does not contain 'x'.

      check 0.0.0 failed (a.test.ts:2:50)

        check(await rejects(fail(text), 'x'))
              │             │    │
              false         │    'b'
                            [Promise]

        It rejected with Error: b
        Its message does not contain 'x'."
    `);
  });

  test('with what the predicate saw, whatever changed later', async () => {
    expect(
      await reports(`
        const stock = { n: 1 };
        check(equal(stock, { n: 2 }) || stock.n++ === 0);
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(equal(stock, { n: 2 }) || stock.n++ === 0)
              │     │                │         │  │
              false { n: 2 }         false     1  false

        1 difference (- got, + want):
        .n
        - 1
        + 2"
    `);
  });

  test('with the check that failed inside the last attempt', async () => {
    expect(
      await reports(`
        const job = { state: 'queued' };
        check(await eventually(() => check(job.state === 'done'), { timeout: 0 }));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(await eventually(() => check(job.state === 'done'), { timeout: 0 }))
              │
              false

        It never held in 0 ms (1 attempt).
        Attempt 1 failed a check:
          check 0.0.1 failed (a.test.ts:2:30)

            check(job.state === 'done')
                      │     │
                      │     false
                      'queued'

            The strings differ (- got, + want):
            - 'queued'
            + 'done'

        Attempt 1:
          check(job.state === 'done')
          │
          false"
    `);
  });

  test('without giving a secret away', async () => {
    expect(
      await reports(`
        const login = { user: 'ada', password: 'hunter2', token: '', headers: new Map([['Authorization', 'abc']]) };
        const want = { user: 'ada', password: 'hunter3', token: 'xyz', headers: new Map([['Authorization', 'abd']]) };
        check(equal(login, want));
        check(equal(login.password, want.password));
      `),
    ).toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:3:1)

        check(equal(login, want))
              │     │      │
              false │      { user: 'ada', password: [redac…
                    { user: 'ada', password: [redac…

        3 differences (- got, + want):
        .password: the redacted values differ
        - [redacted]
        + [redacted]
        .token
        - ''
        + [redacted]
        .headers.get('Authorization'): the redacted values differ
        - [redacted]
        + [redacted]
        (1 property equal)

      check 0.0.1 failed (a.test.ts:4:1)

        check(equal(login.password, want.password))
              │           │              │
              false       [redacted]     [redacted]

        The redacted values differ."
    `);
  });
});

describe('without the transform', () => {
  const explained = (failure) => format(failure).split('\n\n  This call was not transformed')[0];

  test('the explanation still appears', () => {
    const found = collect(() => {
      check(equal({ n: 1 }, { n: 2 }));
      check(!equal([], []));
    });
    expect(found.map(explained).join('\n\n')).toMatchInlineSnapshot(`
      "check failed

        The last predicate to run, which may be no part of this check, says:
        1 difference (- got, + want):
        .n
        - 1
        + 2

      check failed

        The last predicate to run, which may be no part of this check, says:
        They are equal."
    `);
  });

  test('predicates awaited concurrently keep their own explanations', async () => {
    const found = await collect(() =>
      Promise.all(
        ['a', 'b'].map(async (text) => check(await rejects(Promise.reject(new Error(text)), 'x'))),
      ),
    );
    expect(found.map(explained).join('\n\n')).toMatchInlineSnapshot(`
      "check failed

        The last predicate to run, which may be no part of this check, says:
        It rejected with Error: a
        Its message does not contain 'x'.

      check failed

        The last predicate to run, which may be no part of this check, says:
        It rejected with Error: b
        Its message does not contain 'x'."
    `);
  });

  test('polling shows the explanation of the predicate inside', async () => {
    const load = async () => equal(await Promise.resolve([1]), [2]);
    const found = await collect(async () => check(await eventually(load, { timeout: 0 })));
    expect(found.map(explained).join('\n\n')).toMatchInlineSnapshot(`
      "check failed

        The last predicate to run, which may be no part of this check, says:
        It never held in 0 ms (1 attempt).
        Attempt 1 returned false.
        The last predicate in it says:
        1 difference (- got, + want):
        [0]
        - 1
        + 2"
    `);
  });
});

test('a report runs no callback, getter or iterator again', async () => {
  const calls = [];
  const log = (name, value) => (calls.push(name), value);
  const found = await failures(
    `
    class Money { equals() { return log('equals', false); } }
    const row = { get n() { return log('getter', 1); } };
    check(equal([row, 1, new Money()], [{ n: 2 }, where(() => log('where', false)), new Money()]));
    check(equal(1, 2, { compare: () => log('compare', undefined) }));
    check(contains((function* () { yield log('iterator', { n: 1 }); })(), { n: 2 }));
    check(throws(() => log('fn')));
    `,
    { log },
  );
  expect(found).toHaveLength(4);
  expect(calls).toEqual(['getter', 'where', 'equals', 'compare', 'iterator', 'fn']);
});
