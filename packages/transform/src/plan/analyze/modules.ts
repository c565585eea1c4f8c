// Which imports are ours, and which assertions of other libraries are to be upgraded.
import { basename, dirname, resolve } from 'node:path';
import { isPath, listedUpgrades, splitEntry, withoutEnding } from '../../base/option-entries.js';
import type { ResolvedOptions } from '../../base/options.js';
import { isSamePath } from '../../base/paths.js';
import type { Source } from '../../base/source.js';
import type { Origin } from './origin.js';

/** Deno's imports may be spelt `npm:checkmust@1`. */
const OURS = /^(checkmust|npm:\/?checkmust(@[^/]+)?)(\/kit)?$/;

/** The functions of an assertion module that take one condition, and those that compare two values. */
const CONDITIONS = /^(|ok|assert|invariant|isOk|isTrue)$/;
const COMPARISONS = /^((not|partial)?(deep)?(strict)?equal|match|doesNotMatch)$/i;

/** A file in or below a module's folder can import it as '.' or '..' without naming it. */
const NAMELESS = /['"`]\.[./]*(index|['"`])/;

/** A file that imports one of the modules holds one of these. No other file is parsed. */
function signsOfImport({ modules, upgrade }: ResolvedOptions): (string | RegExp)[] {
  const named = [...modules, ...listedUpgrades(upgrade).map((entry) => splitEntry(entry).module)];
  return [
    'checkmust',
    ...(upgrade === true ? ['expect', 'assert'] : []),
    ...named.flatMap((module) =>
      mayBePath(module) ? [basename(withoutEnding(module)), NAMELESS] : canonical(module),
    ),
  ];
}

export function mayImport(text: string, options: ResolvedOptions): boolean {
  return signsOfImport(options).some((sign) =>
    typeof sign === 'string' ? text.includes(sign) : sign.test(text),
  );
}

export class Modules {
  constructor(
    private readonly source: Source,
    private readonly options: ResolvedOptions,
  ) {}

  /** The way from our package to the origin, such as `check` or `Asserter.new.assert`. */
  exportOf(origin: Origin | undefined): string | undefined {
    if (!origin || !this.isOurs(origin.module)) return undefined;
    const steps = withoutDefault(origin.steps);
    return steps.length === 1 ? steps[0] : steps.join('.').replaceAll('.clone.()', '');
  }

  isOurs(module: string): boolean {
    return OURS.test(module) || this.options.modules.some((entry) => this.#names(entry, module));
  }

  /** How many arguments of an upgraded assertion are captured; 0 for any other function. */
  upgradedArguments(origin: Origin | undefined): number {
    for (const entry of origin ? listedUpgrades(this.options.upgrade) : []) {
      const { module, name } = splitEntry(entry);
      if (!origin || !this.#names(module, origin.module)) continue;
      const steps = withoutDefault(origin.steps).filter((step) => step !== 'strict');
      if (name && name !== 'default' && steps.shift() !== name) continue;
      if (steps.length > 1 && steps[0] === 'assert') steps.shift();
      if (CONDITIONS.test(steps.join('.'))) return 1;
      if (COMPARISONS.test(steps.join('.'))) return 2;
    }
    return 0;
  }

  #names(entry: string, specifier: string): boolean {
    if (canonical(entry) === canonical(specifier)) return true;
    if (!mayBePath(entry) || !isPath(specifier)) return false;
    const { root, path } = this.source;
    return isSamePath(
      withoutEnding(resolve(root, entry)),
      withoutEnding(resolve(dirname(path), specifier)),
    );
  }
}

/** `test/support` may be an alias, or a path whose `./` was left out, so it matches as either. */
function mayBePath(entry: string): boolean {
  return isPath(entry) || /^[^@#].*(\/|\.[cm]?[jt]sx?$)/.test(canonical(entry));
}

function canonical(module: string): string {
  return module.replace(/^(node:)?assert(\/strict)?$/, 'assert');
}

function withoutDefault(steps: string[]): string[] {
  return steps.slice(steps[0] === 'default' ? 1 : 0);
}
