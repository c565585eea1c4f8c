import assert from 'node:assert/strict';
import { test } from 'node:test';
import { countStock } from './stock.js';

test('counts packed and loose units', () => {
  const shelves = [
    { name: 'north', boxes: [{ packs: 2, loose: 0 }, { damaged: true }] },
    { name: 'south', boxes: [{ loose: 4 }, { packs: 1, loose: 3 }] },
  ];
  assert.equal(countStock(shelves).total, 25);
});
