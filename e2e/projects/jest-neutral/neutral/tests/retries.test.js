/* global log */
jest.retryTimes(2, { logErrorsBeforeRetry: true });

let tries = 0;
afterEach(() => log('afterEach', tries));

test('passes on its second try', () => expect(++tries).toBe(2));
test('fails on every try', () => expect(tries).toBe(0));
test('runs before the retries', () => log('between'));
