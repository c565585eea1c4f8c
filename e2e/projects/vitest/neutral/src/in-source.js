export const double = (number) => number * 2;

if (import.meta.vitest) {
  const { expect, test } = import.meta.vitest;
  test('runs in its source file', () => expect(double(2)).toBe(4));
}
