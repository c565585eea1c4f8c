// The options `include` and `exclude`.
import { createRequire } from 'node:module';
import type picomatch from 'picomatch';
import type { ResolvedOptions } from '../base/options.js';
import { mayImport } from './analyze/modules.js';
import type { Source } from '../base/source.js';

/** Whether a file is worth parsing. */
export function isChosen({ text, file }: Source, options: ResolvedOptions): boolean {
  const { include, exclude } = options;
  return (
    mayImport(text, options) && (!include || matches(file, include)) && !matches(file, exclude)
  );
}

const matchers = new WeakMap<readonly string[], (file: string) => boolean>();

function matches(file: string, patterns: readonly string[]): boolean {
  if (patterns.length === 0) return false;
  let matcher = matchers.get(patterns);
  if (!matcher) {
    // Loaded on first need: most projects use neither option, and `register` is part of every start.
    const compile = createRequire(import.meta.url)('picomatch') as typeof picomatch;
    // A folder stands for all that is in it.
    const globs = patterns.flatMap((pattern) => [pattern, `${pattern.replace(/\/$/, '')}/**`]);
    matchers.set(patterns, (matcher = compile(globs, { dot: true })));
  }
  return matcher(file);
}
