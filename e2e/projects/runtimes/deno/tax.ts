export function tax(price: number): number {
  if (price > 100) {
    return price * 0.2;
  }
  return 0;
}
