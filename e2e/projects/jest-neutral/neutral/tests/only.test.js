/* global log */
test('is left out', () => log('left out'));
test.only('is chosen', () => log('chosen'));
