import { check, equal, pack } from 'checkmust';

const order = {
  id: 7,
  lines: [
    { sku: 'tea', net: 40, tax: 8 },
    { sku: 'mug', net: 12, tax: 0 },
  ],
};
const want = {
  id: 7,
  lines: [
    { sku: 'tea', net: 40, tax: 8 },
    { sku: 'mug', net: 12, tax: 2.4 },
  ],
};

pack('invoice', () => check(equal(order, want)));
