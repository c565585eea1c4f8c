export function label(price: number): unknown {
  return price > 0 ? <b>{price}</b> : 'free';
}
