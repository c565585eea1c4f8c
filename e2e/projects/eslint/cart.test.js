import { caught, check, each, equal, must, unwrap } from 'checkmust';

const cart = { items: ['pen'] };

test('check', () => void check(cart.items.length === 1));
test('must', () => void must(cart.items.length === 1));
test('unwrap', () => void unwrap(cart.items[0]));
test('caught', () => void caught(() => JSON.parse('{'), SyntaxError));
test('each', () => each(cart.items, (item) => equal(item, 'pen')));
test('expect', () => void expect(cart.items).toHaveLength(1));
test.each([1])('nothing', (count) => void cart.items.at(count));
