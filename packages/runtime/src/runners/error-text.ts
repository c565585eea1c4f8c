/** Text for a failed test's output. Runners show only errors there, so it is one, without frames. */
export function remark(text: string): Error {
  return Object.defineProperties(new Error(text), {
    name: { value: 'checkmust' },
    stack: { value: `checkmust: ${text}`, writable: true },
  });
}

const OWN_FRAMES =
  /\n +at .*(node_modules[\\/]checkmust[\\/]|node:async_hooks|async_local_storage).*/g;

/**
 * Leaves one of our errors only the user's frames. Runners take any line that reads "at file:1:2"
 * for a frame, even in the message, where a value in a report can put one. A word joiner, which has
 * no width, breaks that pattern.
 */
export function tidyStack<Thrown>(thrown: Thrown): Thrown {
  const error = thrown as Partial<Error> | undefined;
  if (error?.name !== 'CheckError' && error?.name !== 'checkmust') return thrown;
  const { message = '', stack = '' } = error;
  const safe = message.replace(/^(\s*)at(?=\s.*:\d)/gm, '$1\u2060at');
  error.stack = stack.replace(message, () => safe).replace(OWN_FRAMES, '');
  error.message = safe;
  return thrown;
}
