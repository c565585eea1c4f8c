// Makes a trace without a test runner: the real recorder runs a failing test, and then each passing one.
import { answer } from '../../src/pages/answer.js';
import { TRACE_VERSION } from '../../src/trace/format.js';
import { sidesOf } from '../../src/protocol/error-text.js';
import { record } from '../traced.js';

const testFile = (body: string) => `import assert from 'node:assert/strict';
import * as shop from './shop';
const test = (title, body) => body;
export default test('it', async () => {
${body.trim()}
});`;

/** `source` is the file shop.ts, and `body` that of the test, which sees `shop` and `assert`. */
export async function replayed(source: string, body: string, options = {}) {
  const { title = 'fails', passing = [], changedLines = [], failure = {} } = options;
  const run = (test: string) =>
    record({ 'main.ts': testFile(test), 'shop.ts': source.trimStart() });
  const { recording, error, hits } = await run(body);
  const coverageOf = (outcome, byFile) => ({
    outcome,
    functions: [],
    sites: recording.files.flatMap(({ key, path, firstSite }) =>
      path === 'shop.ts' ? (byFile[key]?.sites ?? []).map((site) => site + firstSite) : [],
    ),
  });
  const coverage = [coverageOf('target', hits)];
  for (const test of passing) {
    const passed = await run(test);
    if (passed.error) throw passed.error;
    coverage.push(coverageOf('passed', passed.hits));
  }

  const sides = sidesOf(error);
  const isAssertion = error?.name === 'AssertionError';
  // Node's own wording changes between its versions.
  const message = isAssertion ? `expected ${sides.expected}, got ${sides.actual}` : String(error);
  return {
    ...recording,
    version: TRACE_VERSION,
    savedAt: '2026-01-01T00:00:00.000Z',
    root: '/project',
    runner: 'node:test',
    replay: { verdict: 'same', notes: [] },
    coverage,
    files: recording.files.map(({ path, text }) => ({
      path,
      text,
      hash: '',
      isTest: path === 'main.ts',
      changedLines: path === 'shop.ts' ? changedLines : [],
    })),
    failure: {
      test: { file: 'main.ts', titles: [title] },
      kind: isAssertion ? 'assertion' : 'exception',
      message,
      report: message,
      stack: [],
      ...sides,
      ...failure,
    },
  };
}

export function page(trace, question = { kind: 'first-page' }, presentation = {}) {
  const defaults = { json: false, width: 100, color: false, staleFiles: [] };
  return answer(trace, question, { ...defaults, ...presentation });
}

export const data = (trace, question?) => JSON.parse(page(trace, question, { json: true }));

export const CHECKOUT = `
const RATES = [{ from: 10, percent: 5 }, { from: 50, percent: 20 }];

function bulkPercent(quantity) {
  for (const rate of RATES) {
    if (quantity >= rate.from) return rate.percent;
  }
  return 0;
}

function lineTotal({ price, quantity }) {
  // Prices are in euros.
  const full = price * quantity;
  return full - (full * bulkPercent(quantity)) / 100;
}

export function checkout(items) {
  let total = 0;
  for (const item of items) {
    total += lineTotal(item);
  }
  if (total < 50) {
    total += 4;
  }
  return total;
}

export function refund() {}
`;

export const failedCheckout = () =>
  replayed(
    CHECKOUT,
    `const items = [{ price: 5, quantity: 60 }, { price: 24, quantity: 1 }];
assert.equal(shop.checkout(items), 264);`,
    {
      title: 'fifty or more get the best rate',
      passing: [1, 3].map((quantity) => `shop.checkout([{ price: 24, quantity: ${quantity} }]);`),
    },
  );
