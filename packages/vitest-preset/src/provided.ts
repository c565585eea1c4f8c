/** What the plugin, in Vitest's main process, tells the set-up file in each worker. */
export interface Provided {
  unreached: 'warn' | 'fail' | 'off';
  /** Whether the project sets Vitest's `runner` option. */
  customRunner: boolean;
  /** Workers have no terminal of their own. */
  terminal: { color: boolean; width: number } | undefined;
}

export const PROVIDED = 'checkmust';
