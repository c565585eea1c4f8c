// The entries of the options `modules` and `upgrade`, and warnings for entries that match nothing.
import { statSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { matchesNothing } from './globs.js';
import type { ResolvedOptions } from './options.js';

/** In `'chai#assert'`, the `#` starts an export's name. In `'#assert'` and `'./c#/a'` it does not. */
export function splitEntry(entry: string): { module: string; name?: string } {
  const [, module, name] = /^(.+)#([^#./\\]*)$/.exec(entry) ?? [];
  return module ? { module, name } : { module: entry };
}

export function listedUpgrades(upgrade: ResolvedOptions['upgrade']): readonly string[] {
  return typeof upgrade === 'boolean' ? [] : upgrade;
}

/** As opposed to the name of a package or an alias. */
export function isPath(module: string): boolean {
  return /^\.\.?(\/|$)/.test(module) || isAbsolute(module);
}

/** An import may leave out these parts of a path, or give `.js` for `.ts`. */
export function withoutEnding(path: string): string {
  return path.replace(/\.[cm]?[jt]sx?$/, '').replace(/[\\/]index$/, '');
}

const ENDINGS = ['js', 'ts', 'jsx', 'tsx', 'mjs', 'mts', 'cjs', 'cts'];
const examined = new Set<string>();

/**
 * A warning for each path or glob in the options that names no file, and so would match nothing. Each
 * is given once in a process, so a host may ask for every file.
 */
export function entryWarnings(options: ResolvedOptions): string[] {
  const { modules, upgrade, include = [], exclude } = options;
  const root = resolve(options.root ?? '.');
  const isMissing = (module: string): boolean =>
    isPath(module) && !namesFile(resolve(root, module));
  const isUnmatched = (glob: string): boolean => matchesNothing(glob, root);
  const upgraded = listedUpgrades(upgrade).map((entry) => splitEntry(entry).module);
  const checks = [
    ['modules', modules, isMissing, 'it matches no import'],
    ['upgrade', upgraded, isMissing, 'it matches no import'],
    ['include', include, isUnmatched, 'it includes nothing'],
    ['exclude', exclude, isUnmatched, 'it excludes nothing'],
  ] as const;
  return checks.flatMap(([option, entries, isWrong, result]) =>
    entries.flatMap((entry) => {
      const key = [root, option, entry].join('\0');
      if (examined.has(key)) return [];
      examined.add(key);
      if (!isWrong(entry)) return [];
      return (
        `'${entry}' in the option ${option} names no file, so ${result}. ` +
        `Write its path from ${root}, or set the option root.`
      );
    }),
  );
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
