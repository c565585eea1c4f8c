/** What the plugin, in Vitest's main process, tells the set-up file in each worker. */
export interface Provided {
  unreached: 'warn' | 'fail' | 'off';
  /** Workers have no terminal of their own. */
  terminal: { color: boolean; width: number } | undefined;
}

export const PROVIDED = 'checkmust';
