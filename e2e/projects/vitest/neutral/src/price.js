export function price(count) {
  return count > 10 ? count * 9 : count * 10;
}

export function unused() {
  return 'never called';
}
