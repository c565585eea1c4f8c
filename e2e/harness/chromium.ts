import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the system's Chromium, so that no test downloads a browser. */
export function chromium() {
  const found = process.env.PATH.split(delimiter)
    .map((dir) => join(dir, 'chromium'))
    .find(existsSync);
  if (!found) throw new Error('The matrix needs chromium on the PATH.');
  return found;
}
