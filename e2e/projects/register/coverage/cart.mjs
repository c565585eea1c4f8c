import { check, must } from 'checkmust';

export function total(items, discount = (must(items.length >= 0), 0)) {
  must(Array.isArray(items) && items.every((item) => item.price > 0));
  if (items.length === 0) return 0;
  check(items[0]?.price > 0 || items[0].free);
  check([() => 1].length === 1);
  let sum = 0;
  for (const item of items) {
    // prettier-ignore
    must(
      item.price < 1000 ||
        item.approved
    );
    sum += item.price;
  }
  return discount ? sum - discount : sum;
}

export const positive = (n) => must(n > 0 ? true : n === Infinity);

export function withdraw(balance, amount) {
  must(amount <= balance, 'zu viel für das Konto');
  return balance - amount;
}

export function unused(items) {
  must(items.length > 0);
  return items[0];
}
