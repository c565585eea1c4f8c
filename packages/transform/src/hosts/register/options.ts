// The options of `register`. A runtime's command line has no place for them, so they stand under
// "checkmust" in package.json, unless a config file gives them.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { realmWide } from '../../../../runtime/src/base/realm-wide.js';
import { printWarning } from '../../base/diagnostics.js';
import { type Options, type ResolvedOptions, resolveOptions } from '../../base/options.js';

const REGISTERED = Symbol.for('checkmust.registered');

/** Installs a runtime's hooks, unless another entry, or another copy of this one, has. */
export function registerOnce(
  readOptions: () => ResolvedOptions,
  install: (options: ResolvedOptions) => void,
): void {
  if (REGISTERED in globalThis) return;
  // Before the mark: Mocha answers an error by loading us again, which must then fail again.
  const options = readOptions();
  Object.defineProperty(globalThis, REGISTERED, { value: true });
  install(options);
}

/** `isThere` is for a runtime in which looking for a file needs a permission. */
export function projectOptions(isThere: (path: string) => boolean = existsSync): ResolvedOptions {
  const chosen = takeGivenOptions();
  const manifest = nearestManifest(process.cwd(), isThere);
  const options = resolveOptions({ ...(manifest && optionsIn(manifest)), ...chosen });
  return chosen.root ? { ...options, root: resolve(chosen.root) } : options;
}

function nearestManifest(folder: string, isThere: (path: string) => boolean): string | undefined {
  const manifest = join(folder, 'package.json');
  if (isThere(manifest)) return manifest;
  return dirname(folder) === folder ? undefined : nearestManifest(dirname(folder), isThere);
}

function optionsIn(manifest: string): Options {
  try {
    const { checkmust } = JSON.parse(readFileSync(manifest, 'utf8').replace(/^\uFEFF/, '')) as {
      checkmust?: Options;
    };
    const { root = '.' } = resolveOptions(checkmust);
    return { ...checkmust, root: resolve(dirname(manifest), root) };
  } catch (cause) {
    throw new Error(`${(cause as Error).message} Mend "checkmust" in ${manifest}.`, { cause });
  }
}

/** Shared, since the config file calls another of our bundles. */
const given = realmWide<{ options?: Options; taken?: Options }>('register.options.1', () => ({}));

const TOO_LATE =
  'checkmust/register was loaded earlier with other options, so these have no effect. Put them ' +
  'under "checkmust" in package.json, or load checkmust only once.';

export function giveOptions(options: Options | undefined): void {
  resolveOptions(options);
  given.options = options;
  if (options && given.taken && JSON.stringify(options) !== JSON.stringify(given.taken)) {
    printWarning(TOO_LATE);
  }
}

/** Only those that have a value. */
function takeGivenOptions(): Options {
  given.taken = given.options ?? {};
  return Object.fromEntries(Object.entries(given.taken).filter(([, value]) => value !== undefined));
}
