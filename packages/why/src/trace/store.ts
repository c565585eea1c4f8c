// Where the trace is kept between commands.
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Trace, TRACE_VERSION } from './format.js';
import { folderWith } from './paths.js';
import { CommandError } from './question.js';

/** In the nearest node_modules, which version control ignores. */
export function storeFolder(root: string): string {
  const home = folderWith('node_modules', root) ?? root;
  return join(home, 'node_modules', '.cache', 'checkmust', 'why');
}

/** Makes the folder, for its owner alone: a trace holds a program's data, masked or not. */
export function openStore(root: string): string {
  const folder = storeFolder(root);
  try {
    mkdirSync(folder, { recursive: true });
    chmodSync(folder, 0o700);
  } catch (error) {
    throw new CommandError(`The trace cannot be kept in ${folder}: ${(error as Error).message}`);
  }
  return folder;
}

export function saveTrace(trace: Trace): void {
  const file = join(openStore(trace.root), 'trace.json');
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, JSON.stringify(trace), { mode: 0o600 });
  renameSync(draft, file);
}

export function loadTrace(root: string): Trace {
  const file = join(storeFolder(root), 'trace.json');
  const remedy = 'Run npx checkmust why first.';
  if (!existsSync(file))
    throw new CommandError(`No trace has been saved in this project. ${remedy}`);
  let trace: Partial<Trace> | null;
  try {
    trace = JSON.parse(readFileSync(file, 'utf8')) as Partial<Trace> | null;
  } catch {
    throw new CommandError(`The saved trace cannot be read. ${remedy}`);
  }
  if (trace?.version !== TRACE_VERSION)
    throw new CommandError(`The saved trace is of another version of checkmust. ${remedy}`);
  return trace as Trace;
}

/** Empty for a file that is gone. */
export function hashOfFile(root: string, path: string): string {
  try {
    return createHash('sha256')
      .update(readFileSync(resolve(root, path)))
      .digest('hex')
      .slice(0, 16);
  } catch {
    return '';
  }
}

export function staleFiles({ root, files }: Trace): string[] {
  return files.flatMap(({ path, hash }) => (hashOfFile(root, path) === hash ? [] : path));
}
