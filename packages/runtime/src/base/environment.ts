/** Node's `process`, where there is one. Read from `globalThis` so that no bundler shims it. */
export function hostProcess(): Partial<NodeJS.Process> | undefined {
  return (globalThis as { process?: NodeJS.Process }).process;
}

export function environment(name: string): string | undefined {
  return hostProcess()?.env?.[name] || undefined;
}
