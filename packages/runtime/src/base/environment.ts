/** Node's `process`, where there is one. Read from `globalThis` so that no bundler shims it. */
export function hostProcess(): Partial<NodeJS.Process> | undefined {
  return (globalThis as { process?: NodeJS.Process }).process;
}

interface Deno {
  noColor?: boolean;
  permissions?: { querySync?(wanted: { name: 'env'; variable: string }): { state: string } };
}

/**
 * A variable that is blank, or that the program may not read, counts as unset. The value is trimmed,
 * since `set NAME=1 && …` on Windows leaves a space at its end.
 */
export function environment(name: string): string | undefined {
  const { Deno: deno } = globalThis as { Deno?: Deno };
  // Catching the refusal would not do: in a terminal, Deno first stops to ask the user.
  const permission = deno?.permissions?.querySync?.({ name: 'env', variable: name });
  if (permission && permission.state !== 'granted')
    return name === 'NO_COLOR' && deno?.noColor ? '1' : undefined;
  return hostProcess()?.env?.[name]?.trim() || undefined;
}

/** A variable that turns something on or off: `0` and `false`, in any case, mean off. */
export function environmentFlag(name: string): boolean | undefined {
  const value = environment(name);
  return value === undefined ? undefined : !/^(0|false)$/i.test(value);
}
