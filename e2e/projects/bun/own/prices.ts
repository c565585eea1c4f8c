import { check, must } from 'checkmust';

export function discount(total: number): number {
  must(total > 0);
  if (total > 100) {
    check(total < 1000 && total !== 500);
    return 10;
  }
  return 0;
}

export const isFree = (total: number) => must(total === 0);
