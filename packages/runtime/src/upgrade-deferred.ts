// What `register` serves in place of `checkmust/upgrade`. A passing run never calls that module, whose
// compiling would be a tenth of a short process. Its text is read now all the same: by the time of a
// failure, a test may have mocked the file system, or be counting its reads.
import type { Entry } from './base/entry.js';
import { orUndefined } from './base/reflect.js';
import { takeNote } from './check/notes.js';
import { isSite } from './site/head.js';

export { __link } from './check/generated.js';

interface Upgrade {
  __threwAt(entry: Entry, error: unknown, site: unknown, slots: unknown[]): never;
  __soft(...args: unknown[]): void;
  __later(...args: unknown[]): void;
}

// Not imported: as ES modules, they would load all that they put off.
const { readFileSync } = process.getBuiltinModule('node:fs');
const { fileURLToPath } = process.getBuiltinModule('node:url');
const { compileFunction } = process.getBuiltinModule('node:vm');

const filename = fileURLToPath(new URL('../cjs/upgrade.js', import.meta.url));
const bytes = readFileSync(filename);
let compiled: Upgrade | undefined;

/** `undefined` while the stack is too full to compile it. */
function upgrade(): Upgrade | undefined {
  return (compiled ??= orUndefined(() => {
    // It is a bundle for any platform, so it requires nothing.
    const module = { exports: {} as Upgrade };
    (compileFunction(bytes.toString(), ['module'], { filename }) as (of: object) => void)(module);
    return module.exports;
  }));
}

export const __note: () => unknown = takeNote;

export function __threw(error: unknown, site: unknown, ...slots: unknown[]): never {
  if (isSite(site)) upgrade()?.__threwAt(__threw, error, site, slots);
  throw error;
}

export function __soft(...args: unknown[]): void {
  upgrade()?.__soft(...args);
}

export function __later(...args: unknown[]): void {
  upgrade()?.__later(...args);
}
