// Adds probes to a file's text. It only inserts, and adds no line, so stacks keep their lines and no
// source map is needed. `protocol/probes.ts` says what a probe is.
import { createHash } from 'node:crypto';
import { SourceError } from '../../../transform/src/base/diagnostics.js';
import { parse } from '../../../transform/src/base/parse.js';
import { Source } from '../../../transform/src/base/source.js';
import type { FileTable } from '../protocol/probes.js';
import { InstrumentedFile } from './file.js';
import { instrumentModule } from './functions.js';

export interface Instrumented {
  code: string;
  table: FileTable;
}

/** `undefined` for a file that does not parse or nests too deeply, which is left to its compiler. */
export function instrument(text: string, path: string, root = '.'): Instrumented | undefined {
  const source = new Source(text, path, root);
  try {
    const program = parse(source);
    if (!program) return undefined;
    const key = createHash('sha256').update(`${source.file}\n${text}`).digest('hex').slice(0, 10);
    const file = new InstrumentedFile(source, key, program);
    instrumentModule(program, file);
    const { functions, sites } = file;
    return {
      code: file.code(),
      table: { key, path: source.file, text, prose: file.prose(), functions, sites },
    };
  } catch (error) {
    if (error instanceof SourceError || error instanceof RangeError) return undefined;
    throw error;
  }
}
