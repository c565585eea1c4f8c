import { afterAll, afterEach, beforeEach, describe, expect, jest, mock, test } from 'bun:test';
import { appendFileSync } from 'node:fs';
import { discount } from './prices.ts';

const log = (event) => appendFileSync(process.env.EVENT_LOG, `${event}\n`);

beforeEach(() => log('beforeEach'));
afterEach(() => log('afterEach'));
afterAll(() => log('afterAll'));

test('covers a part', () => expect(discount(50)).toBe(0));
test('takes a callback', (done) => void setTimeout(done));
test('fails', () => expect({ a: 1 }).toEqual({ a: 2 }));
test('times out', () => new Promise(() => {}), 20);
test('counts its assertions', () => expect.assertions(1));
test.failing('is expected to fail', () => expect(1).toBe(2));
test.skip('is skipped', () => {});

let tries = 0;
test('is retried', () => expect(++tries).toBe(2), { retry: 1 });

test('has fake timers and mocks', async () => {
  jest.useFakeTimers();
  setTimeout(() => log('timer'), 1000);
  jest.advanceTimersByTime(1000);
  jest.useRealTimers();
  mock.module('./stock.cjs', () => ({ checkStock: 'mocked' }));
  expect((await import('./stock.cjs')).checkStock).toBe('mocked');
});

describe('rows', () => test.each([1, 2])('row %i', (row) => log(`row ${row}`)));
