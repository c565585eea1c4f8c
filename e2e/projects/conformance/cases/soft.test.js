import { check, must, pack } from 'checkmust';
import { skip, test } from '../runner.js';
import { checkPositive, gate, heapUsed, sleep } from '../support.js';

test('totals', async () => {
  const [price, total] = [40, 110];
  await pack('with discount', async () => {
    check(price * 3 === total);
  });
});

test('two checks, then a throw', async () => {
  check(false, 'first');
  await sleep(1);
  check(false, 'second');
  throw new RangeError('third');
});

test('a must stops the test', () => {
  check(false, 'soft');
  must(false, 'hard');
  check(false, 'never');
});

test('a check, then a skip', function (context) {
  check(false, 'before the skip');
  skip(context, this);
});

test('a million failures', () => {
  const before = heapUsed();
  for (let i = 0; i < 1_000_000; i++) check(i < 0);
  if (heapUsed() - before > 100e6) throw new Error('memory grew');
});

test('a helper fails', () => {
  checkPositive(-5);
});

test('a condition throws', () => {
  const users = new Map([['a', { age: 1 }]]);
  const key = 'b';
  check(users.get(key).age === 1);
});

test('a condition throws, and the test expects it', () => {
  const user = null;
  try {
    check(user.age === 1);
  } catch {
    return;
  }
});

test('a condition throws, and the test fails for another reason', () => {
  const user = null;
  try {
    check(user.age === 1);
  } catch {
    throw new Error('unrelated');
  }
});

test('values that cannot be cloned', () => {
  const loop = { big: 1n, run() {} };
  loop.self = loop;
  check(loop === undefined);
});

test('a report that looks like a stack', () => {
  check(false, 'saw\n    at ghost (cases/passing.test.js:1:1)');
});

test('throws without a check', () => {
  throw new Error('an ordinary error'.toUpperCase());
});

const request = gate();
const response = request.opened.then(() => check(false, 'in the handler'));

test('calls a shared server', async () => {
  request.open();
  await response;
});

test('passes after the others', () => {
  check(true);
});
