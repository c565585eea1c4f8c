import { dirname, isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Entry } from '../base/entry.js';
import { misuse } from '../base/misuse.js';
import { escapeText } from '../print/escape.js';
import { show } from '../print/printer.js';
import { currentTest } from '../scope/scope.js';
import { callStack } from './call-stack.js';

/** Checks a path that the user gave, and turns a `file:` URL into one. */
export function toPath(helper: string, path: unknown): string {
  const href: unknown = typeof path === 'object' ? (path as URL | null)?.href : path;
  if (typeof href === 'string' && href.startsWith('file://')) return fileURLToPath(href);
  if (typeof path === 'string' && /^[^\0]+$/.test(path)) return path;
  throw misuse(`${helper} needs a path or a file: URL, but got ${show(path)}.`);
}

/** The folder of the running test's file; outside a test, of the file that called `entry`. */
export function testFolder(entry: Entry): string {
  const file =
    currentTest()?.file?.path ??
    callStack(entry)
      .map((frame) => frame.getFileName())
      .find(Boolean);
  const path = file?.startsWith('file://') ? fileURLToPath(file) : file;
  // A REPL and `node -e` have no file.
  return path && isAbsolute(path) ? dirname(path) : process.cwd();
}

/** An absolute path for a report: relative to the working directory, if it lies in there. */
export function showPath(path: string): string {
  const short = relative(process.cwd(), path) || '.';
  const outside = short.split(sep)[0] === '..' || isAbsolute(short);
  return escapeText(outside ? path : short.replaceAll(sep, '/'));
}
