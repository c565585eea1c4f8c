// Finds the frames of rewritten files in a stack that is already text.
import type { Place } from './positions.js';
import { pathOfScript, type Rewritten, rewrittenFiles } from './rewritten.js';

export interface Frame extends Place {
  file: Rewritten;
  /** The path or URL, as the stack has it. */
  script: string;
}

/** `text` is one line of a stack. */
export function readFrame(text: string): Frame | undefined {
  const [, head, line, column] = /^\s+at (.*):(\d+):(\d+)\)?$/.exec(text) ?? [];
  if (!head) return undefined;
  // A function's name comes first, and both it and the path may hold spaces and parentheses.
  for (const { index } of head.matchAll(/^|(?<=[ (])/g)) {
    const script = head.slice(index);
    const file = rewrittenFiles().get(pathOfScript(script));
    if (file) return { file, script, line: Number(line), column: Number(column) };
  }
  return undefined;
}

/** Puts `place` at the end of a frame's text. */
export function withPlace(text: string, { line, column }: Place): string {
  return text.replace(/:\d+:\d+(?=\)?$)/, `:${line}:${column}`);
}
