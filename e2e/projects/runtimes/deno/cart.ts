import { must } from 'checkmust';

export enum Size {
  Small = 1,
  Large = 2,
}

export function total(prices: number[], size: Size): number {
  must(prices.length > 0);
  return prices.reduce((sum, price) => sum + price) * size;
}
