import { misuse } from '../base/misuse.js';
import { print } from '../print/print.js';
import { currentSettings } from '../scope/current-settings.js';

/** An argument, as an error's message names it. */
export function show(value: unknown): string {
  return print(value, currentSettings());
}

/** Rejects unknown options, and flags that are no boolean. The caller checks the `others`. */
export function checkOptions(
  caller: string,
  options: unknown,
  { flags = [], others = [] }: { flags?: string[]; others?: string[] },
): void {
  const known = `{ ${[...flags, ...others].join(', ')} }`;
  // By its tag, since a URL or a Buffer passed in place of the options is an object too.
  if (Object.prototype.toString.call(options) !== '[object Object]') {
    throw misuse(`${caller} takes its options as ${known}, but got ${show(options)}.`);
  }
  for (const [name, value] of Object.entries(options as object)) {
    if (others.includes(name)) continue;
    if (!flags.includes(name)) throw misuse(`${caller} has no option ${show(name)}. Use ${known}.`);
    if (value !== undefined && typeof value !== 'boolean') {
      throw misuse(`${caller}: ${name} must be true or false, but is ${show(value)}.`);
    }
  }
}
