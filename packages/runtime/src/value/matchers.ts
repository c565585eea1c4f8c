/** What `where` returns, and what Vitest and Jest call an asymmetric matcher. */
export interface Matcher {
  asymmetricMatch(value: unknown): unknown;
}

export function isMatcher(value: unknown): value is Matcher {
  if (typeof value !== 'object' || value === null) return false;
  // `in` first: a mock may answer every read with a function, and a strict proxy may throw.
  return 'asymmetricMatch' in value && typeof value.asymmetricMatch === 'function';
}
