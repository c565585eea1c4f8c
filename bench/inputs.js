import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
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

const expectation = ([got, operator, want]) => `expect(${got}).${MATCHERS[operator]}(${want});`;

/** The imports of a test file, and how it states a claim. */
const DIALECTS = {
  checkmust: [
    "import { check } from 'checkmust';\nimport { test } from 'vitest';",
    (claim) => `check(${claim.join(' ')});`,
  ],
  'power-assert': [
    "import assert from 'assert';\nimport { test } from 'vitest';",
    (claim) => `assert(${claim.join(' ')});`,
  ],
  node: [
    "import assert from 'node:assert';\nimport { test } from 'node:test';",
    ([got, operator, want]) =>
      operator === '==='
        ? `assert.strictEqual(${got}, ${want});`
        : `assert(${got} ${operator} ${want});`,
  ],
  vitest: ["import { expect, test } from 'vitest';", expectation],
  jest: ['', expectation],
};

function file(dialect, tests) {
  const shop = "import { limits, order, quantity, totalOf } from './shop.js';";
  return `${DIALECTS[dialect][0]}\n${shop}\n\n${tests.join('\n')}`;
}

/** A passing test file with 50 assertions, one on every fourth line. `id` makes it unlike the others. */
export function ordinaryFile(dialect, id = 0) {
  const tests = Array.from({ length: 10 }, (_, index) => {
    const n = id * 10 + index;
    const [first, second, ...rest] = CLAIMS.map((claim) => DIALECTS[dialect][1](claim(n)));
    return `test('order ${n} keeps its total when it is packed', () => {
  const { cart, seed } = order(${n});
  const parcel = { to: cart.customer.name, lines: [], weight: 0 };
  ${first}
  ${second}

  // Each item is packed by itself.
  for (const item of cart.items) {
    parcel.lines.push({ price: item.price, quantity });
    parcel.weight += quantity * 0.25;
  }
  const labels = parcel.lines.map((line) => \`\${line.quantity} at \${line.price}\`);
  cart.tags.push(...labels);

  ${rest.join('\n  ')}
});
`;
  });
  return file(dialect, tests);
}

/** A passing test file of little but assertions, ten to a test. With 500 it is 33 kB. */
export function denseFile(dialect, assertions) {
  const tests = Array.from({ length: assertions / 10 }, (_, n) => {
    const lines = [...CLAIMS, ...CLAIMS].map((claim) => `  ${DIALECTS[dialect][1](claim(n))}\n`);
    return `test('order ${n}', () => {\n  const { cart, seed } = order(${n});\n${lines.join('')}});\n`;
  });
  return file(dialect, tests);
}

/** Writes a project of ordinary test files, with the further files in `setUp`. */
export function writeSuite(folder, dialect, files, setUp) {
  rmSync(folder, { recursive: true, force: true });
  const all = { 'package.json': '{ "type": "module" }', 'shop.js': SHOP, ...setUp };
  for (let id = 0; id < files; id++) all[`${id}.test.js`] = ordinaryFile(dialect, id);
  for (const [name, text] of Object.entries(all)) write(`${folder}/${name}`, text);
}

const SHOP = `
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
