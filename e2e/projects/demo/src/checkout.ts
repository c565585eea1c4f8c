// A checkout with one deliberate bug, which lies two calls below the test that it fails.

export interface Item {
  sku: string;
  price: number;
  quantity: number;
}

const BULK_RATES = [
  { from: 10, off: 5 },
  { from: 50, off: 20 },
];

function bulkPercent(quantity: number): number {
  for (const rate of BULK_RATES) {
    if (quantity >= rate.from) return rate.off;
  }
  return 0;
}

function lineTotal({ price, quantity }: Item): number {
  const full = price * quantity;
  const percent = bulkPercent(quantity);
  return full - (full * percent) / 100;
}

export function checkout(items: Item[]): number {
  let total = 0;
  for (const item of items) {
    total += lineTotal(item);
  }
  if (total < 50) {
    total += 4;
  }
  return total;
}
