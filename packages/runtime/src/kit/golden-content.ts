// Reads a golden file. Bytes are taken as they are. Text may have been saved again on Windows: with
// a byte-order mark, with CRLF, or as UTF-16 by PowerShell's `>`.

export type Content = string | Buffer;

/** A file's bytes in the form to compare `got` with, or nothing if that is text and they are not. */
export function readLike(got: Content, file: Buffer): Content | undefined {
  if (typeof got !== 'string') return file;
  const text = decode(file);
  if (text === undefined || (looksWide(text) && !looksWide(got))) return undefined;
  return withoutAdditions(text, got);
}

/** UTF-32, and UTF-16 without its mark, decode without an error into text that is full of NULs. */
function looksWide(text: string): boolean {
  return text.slice(0, 2).includes('\0');
}

function decode(file: Buffer): string | undefined {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[file.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(file);
  } catch {
    return undefined;
  }
}

/** Drops the mark and the carriage returns that only the file has. Those in `got` are output, and count. */
function withoutAdditions(text: string, got: string): string {
  const unmarked = got.startsWith('\ufeff') ? text : text.replace(/^\ufeff/, '');
  if (!got.includes('\r\n')) return unmarked.replaceAll('\r\n', '\n');
  return unmarked === got.replace(/\r?\n/g, '\r\n') ? got : unmarked;
}
