/**
 * Where a call is, and how it was typed. A call that gets no site is told this as
 * `flags;file;line;column;text;argument;argument…`, with each field percent-encoded.
 */
export interface Place {
  flags: string;
  file: string;
  line: number;
  column: number;
  text: string;
  /** Each argument as it was typed. */
  sources: string[];
}

export function readPlace(encoded: string): Place {
  const [flags = '', file = '', line, column, text = '', ...sources] = encoded
    .split(';')
    .map(decodeURIComponent);
  return { flags, file, line: Number(line), column: Number(column), text, sources };
}

/** Whether the flags that compiled code gave to a call, if it gave any, have this letter. */
export function hasFlag(flags: unknown, letter: string): boolean {
  return typeof flags === 'string' && flags.includes(letter);
}
