/** Vitest keeps only a copy of what it catches. */
export function isSameError(thrown: unknown, caught: unknown): boolean {
  if (thrown === caught) return true;
  try {
    const { stack, message } = caught as Error;
    if (stack !== undefined) return stack === (thrown as Error).stack;
    return typeof thrown === 'string' && message === thrown;
  } catch {
    return false;
  }
}
