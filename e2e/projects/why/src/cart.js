export class Cart {
  #lines = [];

  add(cents, qty) {
    this.#lines.push({ cents, qty });
    return this;
  }

  total() {
    let sum = 0;
    for (const { cents, qty } of this.#lines) sum += discounted(cents, qty) * qty;
    return sum;
  }
}

function discounted(cents, qty) {
  if (qty > 10) return cents * 0.9;
  return cents;
}
