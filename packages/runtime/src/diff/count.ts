/** As in `1 item` and `2,000 items`. */
export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount.toLocaleString('en')} ${amount === 1 ? one : many}`;
}

/** The line that ends a list which was cut short. */
export function andMore(amount: number, what: string, verbose: boolean): string {
  const hint = verbose ? '' : ' (CHECKMUST_VERBOSE=1 shows more)';
  return `… and ${count(amount, `more ${what}`)}${hint}`;
}
