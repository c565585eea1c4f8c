const prices = new Map([['pen', { cents: 250 }]]);

export function priceOf(order) {
  const entry = prices.get(order.sku);
  return entry.cents;
}

export function readOrder(text) {
  try {
    return JSON.parse(text);
  } catch {
    return {};
  }
}

export async function pay(bank) {
  await bank.greeting;
  await bank.answer;
}

export function countTo(end) {
  let count = 0;
  while (count !== end) count += 2;
  return count;
}

export function logIn(user, password) {
  const header = `${user}:${password}`;
  return header.length;
}
