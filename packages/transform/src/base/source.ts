import { basename, isAbsolute, relative, resolve, sep } from 'node:path';
import type { Warning } from './options.js';

/** A file's text, and the way to name places in it. */
export class Source {
  /** The project's folder and the file, both absolute. Neither is written into compiled code. */
  readonly root: string;
  readonly path: string;
  /** The file as reports name it. */
  readonly file: string;
  #lineStarts: number[] | undefined;

  constructor(
    readonly text: string,
    filename: string,
    root = '.',
  ) {
    this.root = resolve(root);
    this.path = resolve(this.root, filename);
    this.file = this.nameOf(this.path);
  }

  protected nameOf(path: string): string {
    const file = relative(this.root, path);
    // On Windows, a file on another drive has no relative path.
    return isAbsolute(file) ? basename(file) : file.replaceAll(sep, '/');
  }

  /** The file that a report names for a place. Only in a bundle does it depend on the place. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a subclass reads it
  fileAt(offset: number): string {
    return this.file;
  }

  /** Counted from 1, as editors count: U+2028 ends no line, and a BOM fills no column. */
  place(offset: number): { line: number; column: number } {
    this.#lineStarts ??= lineStartsOf(this.text);
    const line = Math.max(1, countUpTo(this.#lineStarts, offset));
    return { line, column: offset - (this.#lineStarts[line - 1] ?? 0) + 1 };
  }

  warning(offset: number, message: string): Warning {
    return { message, file: this.fileAt(offset), ...this.place(offset) };
  }

  /** Where the next token starts after an operand that ends at `offset`, past its parentheses. */
  tokenAfter(offset: number): number {
    GAP.lastIndex = offset;
    GAP.test(this.text);
    return GAP.lastIndex;
  }
}

function lineStartsOf(text: string): number[] {
  const starts = [text.startsWith('\uFEFF') ? 1 : 0];
  for (const end = /\r\n?|\n/g; end.test(text);) starts.push(end.lastIndex);
  return starts;
}

const GAP = /(?:[\s)]+|\/\/.*|\/\*[^]*?\*\/)*/y;

/** How many of the sorted items are at most `limit`. `key` gives the number of one that is none. */
export function countUpTo<Item>(
  sorted: ArrayLike<Item>,
  limit: number,
  key: (item: Item) => number = Number,
): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (key(sorted[middle] as Item) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
