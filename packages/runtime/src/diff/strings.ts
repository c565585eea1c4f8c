import { print } from '../print/print.js';
import type { Settings } from '../settings.js';

/** How two unequal strings differ: lines that start with `-` are got, and with `+` are want. */
export function diffStrings(got: string, want: string, settings: Settings): string {
  return `- ${print(got, settings)}\n+ ${print(want, settings)}`;
}
