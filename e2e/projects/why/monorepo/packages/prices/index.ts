export const withTax = (cents: number): number => cents * 2;
