// The entries of the options `modules` and `upgrade`.
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { ResolvedOptions } from './options.js';

/** In `'chai#assert'`, the `#` starts an export's name. In `'#assert'` and `'./c#/a'` it does not. */
export function splitEntry(entry: string): { module: string; name?: string } {
  const [, module, name] = /^(.+)#([^#./\\]*)$/.exec(entry) ?? [];
  return module ? { module, name } : { module: entry };
}

export function listedUpgrades(upgrade: ResolvedOptions['upgrade']): readonly string[] {
  return typeof upgrade === 'boolean' ? [] : upgrade;
}

export function isRelative(module: string): boolean {
  return /^\.\.?(\/|$)/.test(module);
}

/** An import may leave out these parts of a path, or give `.js` for `.ts`. */
export function withoutEnding(path: string): string {
  return path.replace(/\.[cm]?[jt]sx?$/, '').replace(/[\\/]index$/, '');
}

const ENDINGS = ['js', 'ts', 'jsx', 'tsx', 'mjs', 'mts', 'cjs', 'cts'];
const examined = new Set<string>();

/**
 * A warning for each relative entry that names no file, and so would match nothing. Each is given
 * once in a process, so a host may ask for every file.
 */
export function entryWarnings({ modules, upgrade, root = '.' }: ResolvedOptions): string[] {
  const entries = [
    ...modules.map((module) => ({ option: 'modules', module })),
    ...listedUpgrades(upgrade).map((entry) => ({
      option: 'upgrade',
      module: splitEntry(entry).module,
    })),
  ];
  return entries.flatMap(({ option, module }) => {
    if (!isRelative(module)) return [];
    const path = resolve(root, module);
    if (examined.has(path)) return [];
    examined.add(path);
    if (namesFile(path)) return [];
    return (
      `'${module}' in the option ${option} names no file, so it matches no import. ` +
      `Write its path from ${resolve(root)}, or set the option root.`
    );
  });
}

function namesFile(path: string): boolean {
  const stem = withoutEnding(path);
  const spellings = ENDINGS.flatMap((ending) => [
    `${stem}.${ending}`,
    join(stem, `index.${ending}`),
  ]);
  return [path, join(path, 'package.json'), ...spellings].some(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
