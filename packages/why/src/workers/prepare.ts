// What a run does to the text of a project's file, before the project's own compiler sees it.
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SourceError } from '../../../transform/src/base/diagnostics.js';
import { resolveOptions } from '../../../transform/src/base/options.js';
import { isInside } from '../../../transform/src/base/paths.js';
import { rewrite } from '../../../transform/src/emit/text/rewrite.js';
import { isProjectSource } from '../../../transform/src/hosts/files.js';
import { instrument } from '../instrument/instrument.js';
import { RunFolder } from '../protocol/run.js';

const folder = new RunFolder();
/** Where this package is linked into a project, its own files are not under node_modules. */
const OWN_BUILD = dirname(dirname(fileURLToPath(import.meta.url)));
const IMPORTS_CHECKMUST = /['"]checkmust(\/kit)?['"]/;

export function isOwnedByProject(path: string): boolean {
  return isProjectSource(path) && /\.[cm]?[jt]sx?$/.test(path) && !isInside(OWN_BUILD, path);
}

/** In a traced run, adds the probes, and leaves the file's table for the recorder. */
export function preprocess(text: string, path: string): string {
  const { trace, root } = folder.plan;
  const result = trace && isOwnedByProject(path) ? instrument(text, path, root) : undefined;
  if (result) folder.writeTable(result.table);
  return result?.code ?? text;
}

interface Host {
  /** Whether the project has checkmust's transform, whose options we do not know. */
  hasPlugin: boolean;
  /** Whether the file will be run as an ES module. */
  esm: boolean;
}

/** Also rewrites the file's assertions, as the plugin would. No line moves. */
export function prepare(text: string, path: string, { hasPlugin, esm }: Host): string {
  const { upgrade, root } = folder.plan;
  const code = preprocess(text, path);
  if (!isOwnedByProject(path) || (hasPlugin && IMPORTS_CHECKMUST.test(text))) return code;
  const options = resolveOptions({ upgrade, root, suspect: 'off' });
  try {
    return rewrite(code, path, options, () => undefined, { esm })?.code ?? code;
  } catch (error) {
    // The project's compiler has the word on what parses.
    if (error instanceof SourceError) return code;
    throw error;
  }
}
