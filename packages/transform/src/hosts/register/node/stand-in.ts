// Serves `upgrade-deferred.js` where our own `upgrade.js` is asked for. Other hosts cannot, since
// their code may be bundled or run in a browser, so compiled code has one import for both.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const built = (file: string): string => fileURLToPath(new URL(`../${file}`, import.meta.url));

const STAND_INS = new Map(
  ['esm', 'cjs'].map((format) => [
    built(`${format}/upgrade.js`),
    built(`${format}/upgrade-deferred.js`),
  ]),
);

/** The text to run in place of the file at `path`, if there is one. */
export function standInFor(path: string): string | undefined {
  const standIn = STAND_INS.get(path);
  // Node 21 and the first releases of 22 lack what it needs.
  return standIn && 'getBuiltinModule' in process ? readFileSync(standIn, 'utf8') : undefined;
}
