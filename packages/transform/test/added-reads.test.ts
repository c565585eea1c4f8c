// The rewrite reads some variables that the condition does not, or reads them a second time.
import { describe, expect, test } from 'vitest';
import { check } from '../../runtime/src/index.js';
import { decodeSite } from '../../runtime/src/site/decode.js';
import { decodeLocals } from '../../runtime/src/site/locals.js';
import { HOST_NAMES, HOSTS, load } from './hosts.js';

/** Runs compiled code, and returns the variables that its last check was handed besides its own. */
function readBy(code) {
  let read;
  const watcher = (condition, _, text, ...slots) => {
    const site = decodeSite(text, slots, [condition]);
    const locals = decodeLocals(site).values.map(({ name, value }) => [name, value]);
    read = Object.fromEntries([...site.variables, ...locals]);
  };
  Object.assign(watcher, { __link: check.__link, __note: check.__note, __threw: check.__threw });
  load(code, { modules: { checkmust: { check: watcher } } });
  return read;
}

describe.each(HOST_NAMES)('%s', (host) => {
  describe('a variable with an imported type is read by its own name', () => {
    const imports = "import { check } from 'checkmust'; import { Cart, Item } from './cart';";
    test.each([
      'function f(cart: Cart) { const n = cart.length; check(n === 0); } f([7]);',
      'function f(cart?: Cart) { const n = cart.length; check(n === 0); } f([7]);',
      'const cart: Cart = [7]; const n = cart.length; check(n === 0);',
      'class A { constructor(private readonly cart: Cart) { check(1 > 2); } } new A([7]);',
      'let cart!: Cart; cart = [7]; while (cart) { check(1 > 2); cart = undefined; }',
    ])('%s', (code) => {
      expect(readBy(HOSTS[host](`${imports}\n${code}`))).toEqual({ cart: [7] });
    });

    test("a callback's parameter", () => {
      expect(readBy(HOSTS[host](`${imports} check([7].every((i: Item) => i > 1));`))).toEqual({});
    });
  });
});

test('a parameter with a decorator is read by its own name', () => {
  const code = HOSTS.typescript(
    `import { must } from 'checkmust'; import { Cart } from './cart'; import { Inject } from 'di';
    export class A { constructor(@Inject() cart: Cart, @Inject() private b: Cart, @Inject() c) { must(1 < 2); } }`,
    { compilerOptions: { experimentalDecorators: true } },
  );
  const { A } = load(code, { modules: { di: { Inject: () => () => {} } } });
  expect(new A(1, 2).b).toBe(2);
});
