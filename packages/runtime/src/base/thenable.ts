export function isThenable(value: unknown): value is PromiseLike<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  try {
    // `in` first: a strict proxy may throw on reading a property that it lacks.
    return 'then' in value && typeof value.then === 'function';
  } catch {
    return false;
  }
}
