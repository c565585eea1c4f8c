const OWN_FRAMES = /\n +at .*[\\/]vitest-setup(-legacy)?\.(mts|js)\b.*/g;

/** Takes the set-up file's frames out of an error that passed through it, and out of its causes. */
export function dropOwnFrames(thrown: unknown, seen = new Set<unknown>()): void {
  if (typeof thrown !== 'object' || thrown === null || seen.has(thrown)) return;
  seen.add(thrown);
  const { stack, cause, errors } = thrown as Partial<AggregateError>;
  if (typeof stack === 'string') Reflect.set(thrown, 'stack', stack.replace(OWN_FRAMES, ''));
  for (const inner of [cause, errors].flat()) dropOwnFrames(inner, seen);
}
