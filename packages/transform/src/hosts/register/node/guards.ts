// Finds the `try` statements that the rewrite has put around checks.
import { positionsIn } from './positions.js';
import type { Rewritten } from './rewritten.js';

export interface Guarded {
  /** The statements inside it, as offsets in the source. */
  start: number;
  end: number;
  /** Its `catch`, as offsets in the code. */
  handler: [from: number, to: number];
}

const OPENS_OR_CLOSES = /try\{|\}catch\([^()]+\)\{throw [^()]+\.__threw\([^()]*\)\}/g;

export function guardsIn(file: Rewritten): Guarded[] {
  const positions = positionsIn(file);
  const guards: Guarded[] = [];
  const open: number[] = [];
  for (const { 0: text, index } of file.code.matchAll(OPENS_OR_CLOSES)) {
    const offset = positions.sourceOffset(index);
    const after = index + text.length;
    const isUsers = positions.sourceOffset(after) > offset;
    if (isUsers) continue;
    if (text === 'try{') open.push(offset);
    else guards.push({ start: open.pop() ?? offset, end: offset, handler: [index, after] });
  }
  return guards;
}
