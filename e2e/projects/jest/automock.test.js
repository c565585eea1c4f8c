jest.enableAutomock();

const { check, equal, must } = require('checkmust');
const { setEnv } = require('checkmust/kit');
const { price } = require('./neutral/price.js');

test('fails a check', () => void check(1 === 2));
test('fails a must', () => void must(1 === 3));
test('shows a diff', () => void must(equal(['kept', 'old'], ['kept', 'new'])));

test('uses the kit', () => {
  setEnv({ FROM_THE_KIT: 'set' });
  expect(process.env.FROM_THE_KIT).toBe('set');
});

test('still mocks the rest', () => expect(price(1)).toBeUndefined());
