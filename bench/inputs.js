import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

export function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** Each holds, and each is given as `[got, operator, want]` so that `expect` can say it too. */
const CLAIMS = [
  (n) => ['cart.items[0].price * quantity', '===', `cart.subtotal + ${n} - seed`],
  () => ['cart.customer.name.toUpperCase()', '===', "'ADA'"],
  (n) => ['cart.items.length + quantity', '<', `limits.items + ${n}`],
  () => ["cart.tags.includes('express')", '===', 'true'],
  () => ['totalOf(cart, quantity)', '>', 'cart.subtotal - cart.discount'],
];
const MATCHERS = { '===': 'toBe', '<': 'toBeLessThan', '>': 'toBeGreaterThan' };

const DIALECTS = {
  checkmust: ["import { check } from 'checkmust';", (claim) => `check(${claim.join(' ')});`],
  assert: ["import assert from 'assert';", (claim) => `assert(${claim.join(' ')});`],
  expect: [
    "import { expect } from 'vitest';",
    ([got, operator, want]) => `expect(${got}).${MATCHERS[operator]}(${want});`,
  ],
};

/** A passing test file with ten assertions to a test. With 500 it is 33 kB. */
export function testFile(assertions, dialect = 'checkmust') {
  const [imports, assertion] = DIALECTS[dialect];
  const tests = Array.from({ length: assertions / 10 }, (_, n) => {
    const lines = [...CLAIMS, ...CLAIMS].map((claim) => `  ${assertion(claim(n))}\n`);
    return `test('order ${n}', () => {\n  const { cart, seed } = order(${n});\n${lines.join('')}});\n`;
  });
  return `${imports}\nimport { limits, order, quantity, test, totalOf } from './shop.js';\n\n${tests.join('\n')}`;
}

export const SHOP = `
export const limits = { items: 20 };
export const quantity = 3;
export const totalOf = (cart = order(0).cart, count = 1) => cart.items[0].price * count;
export const order = (seed = 0) => ({
  seed,
  cart: { items: [{ price: 40 }], subtotal: 120, discount: 5, tags: ['express'], customer: { name: 'Ada' } },
});
`;

export function records(count) {
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `customer ${id}`,
    active: id % 3 === 0,
    tags: ['a', `t${id % 7}`],
    address: { city: `city ${id % 100}`, zip: 10_000 + id },
  }));
}

/** The rows of the hot loop. They are made at run time, so that the JIT cannot fold the condition. */
const ROWS =
  'Array.from({ length: 1024 }, () => ({ a: { x: Math.random() + 2 }, b: Math.random(), c: Math.random() }))';

export function hotLoop(statement) {
  return `export function loop(rows, count) {
  for (let i = 0; i < count; i++) {
    const r = rows[i & 1023];
    ${statement}
  }
}
export const rows = ${ROWS};
`;
}
