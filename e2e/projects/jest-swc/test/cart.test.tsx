import { check } from 'checkmust';

interface Cart {
  items: string[];
}
export const h = (tag: string) => `h ${tag}`;
export const other = (tag: string) => `other ${tag}`;

test('fails twice, and throws', () => {
  const cart: Cart = { items: ['pen'] };
  check((cart.items.length as number) > 1);
  check((<b />).length === 0);
  if (check(cart.items.length === 1)) throw new Error(`made by ${(<i />)}`);
});
