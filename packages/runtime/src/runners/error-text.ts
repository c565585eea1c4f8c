/** Text for a failed test's output. Runners show only errors there, so it is one, without frames. */
export function remark(text: string): Error {
  return Object.defineProperties(new Error(text), {
    name: { value: 'checkmust' },
    stack: { value: `checkmust: ${text}`, writable: true },
  });
}

const OWN_FRAMES =
  /\n +at .*(node_modules[\\/]checkmust[\\/]|node:async_hooks|async_local_storage).*/g;

/** Up to Node 22, using `AsyncLocalStorage` puts a trampoline below every callback. */
const MOCHA_ADAPTER_FRAMES =
  /\n +at (.*checkmust[\\/]dist[\\/]\w+[\\/]mocha\.js:|process\.callbackTrampoline ).*/g;

/**
 * Takes the Mocha adapter's frames out of anyone's error, and out of its causes. Mocha does the same
 * for every file named mocha.js, but not under `--full-trace`.
 */
export function dropAdapterFrames(thrown: unknown): void {
  const seen = new Set<Error>();
  for (let error = thrown; error instanceof Error && !seen.has(error); error = error.cause) {
    seen.add(error);
    if (typeof error.stack !== 'string') continue;
    Reflect.set(error, 'stack', error.stack.replace(MOCHA_ADAPTER_FRAMES, ''));
  }
}

/**
 * Runners take any line that reads "at file:1:2" for a frame, even in the message, where a value in a
 * report can put one. A word joiner, which has no width, breaks that pattern.
 */
export function withoutFalseFrames(text: string): string {
  return text.replace(/^(\s*)at(?=\s.*:\d)/gm, '$1\u2060at');
}

/** Leaves one of our errors only the user's frames. */
export function tidyStack<Thrown>(thrown: Thrown): Thrown {
  const error = thrown as Partial<Error> | undefined;
  if (error?.name !== 'CheckError' && error?.name !== 'checkmust') return thrown;
  const { message = '', stack = '' } = error;
  const safe = withoutFalseFrames(message);
  error.stack = stack.replace(message, () => safe).replace(OWN_FRAMES, '');
  error.message = safe;
  return thrown;
}
