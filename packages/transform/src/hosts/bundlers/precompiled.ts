// Notices that another plugin has compiled a file before ours saw it, as one that compiles in its
// `load` hook does whatever the order. Reports would then show text and lines that nobody wrote.
import { readFileSync } from 'node:fs';
import type { ResolvedOptions } from '../../base/options.js';
import { Source } from '../../base/source.js';
import { type InputMap, segmentFinder } from '../../emit/source-map.js';

type Notice = (file: string, given: string, rewritten: string) => string | undefined;

/** The function gives a warning for the first such file only: one remedy serves them all. */
export function precompiledNotice(options: ResolvedOptions): Notice {
  let warned = false;
  return (file, given, rewritten) => {
    if (warned || options.mode === 'strip' || !checksDifferOnDisk(file, given, rewritten)) return;
    warned = true;
    return (
      `Another plugin changed ${new Source(given, file, options.root).file} before checkmust saw ` +
      'it, so reports will show the wrong text or line. List checkmust first. With ' +
      '@rollup/plugin-typescript, pass it the default export of checkmust/typescript instead: ' +
      "transformers: { before: [{ type: 'program', factory: (program) => checkmust(program) }] }."
    );
  };
}

/** The map of the earlier plugins, if they have made `given` of something else than the file on disk. */
export function earlierMap(
  file: string,
  given: string,
  getMap: () => InputMap,
): InputMap | undefined {
  if (textOf(file) === given) return undefined;
  const { sources, mappings } = getMap();
  if (!mappings) return undefined;
  // Where no plugin gave a map, Vite makes up one in which nothing has moved.
  const last = segmentFinder({ sources, mappings })(Infinity, 0);
  const hasMoved =
    !!last &&
    (last.originalLine !== last.generatedLine || last.originalColumn !== last.generatedColumn);
  return hasMoved ? { sources, mappings } : undefined;
}

export function checksDifferOnDisk(file: string, given: string, rewritten: string): boolean {
  const typed = textOf(file);
  if (typed === undefined || typed === given) return false;
  const [onDisk, after] = [linesOf(typed), linesOf(rewritten)];
  return linesOf(given).some((line, at) => line !== after[at] && line !== onDisk[at]);
}

const linesOf = (text: string): string[] => text.replace(/^\uFEFF/, '').split(/\r\n?|\n/);

function textOf(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    // A virtual module has no other text.
    return undefined;
  }
}
