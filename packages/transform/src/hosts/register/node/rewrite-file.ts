// Decides whether a file that Node is loading can be rewritten, and says so where it cannot.
import { relative } from 'node:path';
import { isChosen } from '../../../plan/chosen-files.js';
import { printWarning } from '../../../base/diagnostics.js';
import { Source } from '../../../base/source.js';
import { namesMap } from '../../../emit/source-map.js';
import { cachedRewrite } from '../../cached-rewrite.js';
import type { Rewritten } from './rewritten.js';
import type { Settings } from './settings.js';
import { tsNodeFor, TYPES_ARE_CHECKED } from './ts-node.js';

const READS_OWN_COVERAGE =
  'node:test measures coverage in this process, where rewriting would falsify its figures, so ' +
  'checkmust/register leaves this file and its like as they are, and their failures show no ' +
  'values. To see them, use node --test with its default isolation, or c8.';

/** Paths whose warnings are printed, and reasons that were given. */
const printed = new Set<string>();

export function rewriteFile(
  path: string,
  source: string,
  { options, thread, coverage, readsOwnCoverage, cache }: Settings,
): Rewritten | undefined {
  if (!isChosen(new Source(source, path, options.root), options)) return undefined;
  const tsNode = tsNodeFor(path, source);
  if (tsNode?.checksTypes && tsNode.hasPlugin) return undefined;
  const obstacle = tsNode?.checksTypes ? TYPES_ARE_CHECKED : readsOwnCoverage && READS_OWN_COVERAGE;
  const warn = printed.has(path) ? () => undefined : printWarning;
  const reading = coverage ? { coverage: true, byOffsets: true } : {};
  const result = cachedRewrite(cache)(source, path, options, warn, reading);
  if (!result) return undefined;
  printed.add(path);
  if (obstacle) return void explainOnce(path, obstacle);
  const {
    code,
    map: { mappings },
  } = result;
  return { path, thread, source, code, mappings, hasOwnMap: namesMap(source), byTsNode: !!tsNode };
}

/** Says why a file stays as it is, for the first file with that reason. */
export function explainOnce(path: string, reason: string): void {
  if (!printed.has(reason)) console.warn(`checkmust: ${relative('.', path)}: ${reason}`);
  printed.add(reason);
}
