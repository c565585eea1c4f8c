import { fileURLToPath } from 'node:url';

/** The path of one of this command's bundles, which all lie in one folder. */
export function built(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}
