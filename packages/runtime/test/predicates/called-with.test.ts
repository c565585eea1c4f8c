import { mock } from 'node:test';
import { calledWith, must, throws, where } from 'checkmust';
import { fn as jestFn } from 'jest-mock';
import sinon from 'sinon';
import { describe, expect, test, vi } from 'vitest';
import { reports } from '../reports.js';

describe.each([
  ['Vitest', () => vi.fn()],
  ['Jest', () => jestFn()],
  ['node:test', () => mock.fn()],
  ['a Sinon spy', () => sinon.spy()],
  ['a Sinon stub', () => sinon.stub()],
  ['a Sinon fake', () => sinon.fake()],
])('with %s', (_, make) => {
  test('some call has just those arguments', () => {
    const save = make();
    must(!calledWith(save));
    save({ id: 1 }, 'draft');
    save();
    must(calledWith(save, { id: 1 }, 'draft') && calledWith(save));
    must(!calledWith(save, { id: 1 }) && !calledWith(save, undefined));
    must(!calledWith(save, { id: 2 }, 'draft'));
  });

  test('matchers stand for arguments', () => {
    const save = make();
    save({ id: 1 }, 'draft', 3);
    must(
      calledWith(
        save,
        { id: expect.any(Number) },
        sinon.match.string,
        where((n) => n > 2),
      ),
    );
    must(!calledWith(save, sinon.match({ id: 2 }), 'draft', 3));
  });
});

test('the report has the number of calls, and the diff with the closest', async () => {
  const code = `
    check(calledWith(save, 1));
    save('ping', 1);
    check(calledWith(save, 'ping'));
    save({ id: 7, name: 'Ada', age: 36 }, 1);
    check(calledWith(save, { id: 8, name: 'Ada', age: 37 }, 1));
    check(!calledWith(save, 'ping', 1));
  `;
  expect(await reports(code, { save: vi.fn() })).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:1:1)

      check(calledWith(save, 1))
            │          │
            false      [Function: Mock]

      It was never called.

    check 0.0.1 failed (a.test.ts:3:1)

      check(calledWith(save, 'ping'))
            │          │
            false      [Function: Mock]

      It was called once, with 1 difference (- got, + want):
      [1]: only in got
      - 1
      (1 element equal)

    check 0.0.2 failed (a.test.ts:5:1)

      check(calledWith(save, { id: 8, name: 'Ada', age: 37 }, 1))
            │          │
            false      [Function: Mock]

      It was called 2 times. The closest is call 2, with 2 differences (- got, + want):
      [0].id
      - 7
      + 8
      [0].age
      - 36
      + 37
      (1 element and 1 property equal)

    check 0.0.3 failed (a.test.ts:6:1)

      check(!calledWith(save, 'ping', 1))
            ││          │
            │true       [Function: Mock]
            false

      It was called 2 times, and call 1 had those arguments."
  `);
});

test("the report names Sinon's matchers, and masks secrets", async () => {
  const login = sinon.spy();
  login(1, { password: 'hunter2' });
  const code = `check(calledWith(login, match.string, { password: other }))`;
  const report = await reports(code, { login, match: sinon.match, other: 'hunter3' });
  must(report.includes('+ typeOf("string")') && !report.includes('hunter'), report);
});

test.each([() => {}, undefined, { mock: {} }])('%s is no mock, also under !', (value) => {
  must(
    throws(
      () => !calledWith(value, 1),
      'calledWith needs a mock or spy of Vitest, Jest, node:test or Sinon',
    ),
  );
});
