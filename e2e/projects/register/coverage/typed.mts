import { must } from 'checkmust';

function half(n: number): number {
  must((n as number) % 2 === 0);
  if (n < 0) {
    return 0;
  }
  return n / 2;
}

export function unused(n: number): number {
  must(n > 0);
  return n;
}

half(4);
