// Options that a config file gives to `checkmust/register`, which is another bundle.
import { realmWide } from '../../../../runtime/src/base/realm-wide.js';
import { printWarning } from '../../base/diagnostics.js';
import { type Options, resolveOptions } from '../../base/options.js';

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
export function takeGivenOptions(): Options {
  given.taken = given.options ?? {};
  return Object.fromEntries(Object.entries(given.taken).filter(([, value]) => value !== undefined));
}
