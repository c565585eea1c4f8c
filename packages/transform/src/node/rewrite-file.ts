// Decides whether a file that Node is loading can be rewritten, and says so where it cannot.
import { relative } from 'node:path';
import { printWarning } from '../diagnostics.js';
import { rewrite } from '../hosts/text/rewrite.js';
import { rewriteForCoverage } from './coverage-rewrite.js';
import { namesMap } from './inline-map.js';
import type { Rewritten } from './rewritten.js';
import type { Settings } from './settings.js';
import { tsNodeFor, TYPES_ARE_CHECKED } from './ts-node.js';

const READS_OWN_COVERAGE =
  'node:test measures coverage in this process, where rewriting would falsify its figures, so ' +
  'checkmust/register leaves this file and its like as they are, and their failures show no ' +
  'values. To see them, use node --test with its default isolation, or c8.';

/** Paths whose warnings are printed, and reasons that were given. */
const said = new Set<string>();

export function rewriteFile(
  path: string,
  source: string,
  { options, thread, coverage, readsOwnCoverage }: Settings,
): Rewritten | undefined {
  const tsNode = tsNodeFor(path, source);
  if (tsNode?.checksTypes && tsNode.hasPlugin) return undefined;
  const obstacle = tsNode?.checksTypes ? TYPES_ARE_CHECKED : readsOwnCoverage && READS_OWN_COVERAGE;
  const warn = said.has(path) ? () => undefined : printWarning;
  const result = (coverage ? rewriteForCoverage : rewrite)(source, path, options, warn);
  if (!result) return undefined;
  said.add(path);
  if (obstacle) return void explainOnce(path, obstacle);
  const { code, map } = result;
  const hasOwnMap = namesMap(source);
  return { path, thread, source, code, mappings: map.mappings, hasOwnMap, byTsNode: !!tsNode };
}

/** Says why a file stays as it is, for the first file with that reason. */
export function explainOnce(path: string, reason: string): void {
  if (!said.has(reason)) console.warn(`checkmust: ${relative('.', path)}: ${reason}`);
  said.add(reason);
}
