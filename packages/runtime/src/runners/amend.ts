// Puts what an upgraded assertion has to add into the error that a runner will show.

/**
 * With `stackOnly`, the runner prints an error's stack, and makes more of its message than text.
 * With `followsDiff`, it puts a diff between the two.
 */
export function amend(
  error: { message?: string; stack?: string; diff?: unknown },
  text: string,
  stackOnly = false,
  followsDiff = false,
): void {
  const { message = '', stack = '' } = error;
  const start = message ? stack.indexOf(message) : -1;
  const frames = stack.search(/\n +at |$/);
  const end = start < 0 ? frames : start + message.length;
  // A diff brings a blank line of its own. Vitest's comes after the text.
  const before = followsDiff || stack[end - 1] === '\n' ? '\n' : '\n\n';
  // Node's `diff` is only the name of a style.
  const precedesDiff = typeof error.diff === 'string' && error.diff.includes('\n');
  const added = before + text + (precedesDiff ? '' : '\n');
  error.stack = stack.slice(0, end) + added + stack.slice(end);
  if (!stackOnly) error.message = message + added;
}

/** The error that was thrown is never changed: it may be a constant, which a later test compares. */
export function amendedCopy(
  error: Error,
  text: string,
  stackOnly?: boolean,
  followsDiff?: boolean,
): Error {
  const { name, message, stack } = error;
  const hidden = (value: unknown): PropertyDescriptor => ({
    value,
    writable: true,
    configurable: true,
  });
  const properties: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(error);
  // These may be getters that work only on the error itself, or be frozen.
  for (const [key, value] of Object.entries({ name, message, stack }))
    properties[key] = { ...hidden(value), enumerable: properties[key]?.enumerable ?? false };
  // Runners ask the engine whether a value is an error.
  const copy = Object.defineProperties(new Error(), properties);
  Object.setPrototypeOf(copy, Object.getPrototypeOf(error) as object);
  amend(copy, text, stackOnly, followsDiff);
  return copy;
}
