// Turns what V8 counted in a rewritten file into what it would have counted in the source.
import { positionsIn } from './positions.js';
import type { Rewritten } from './rewritten.js';

interface Range {
  startOffset: number;
  endOffset: number;
  count: number;
}

export interface FunctionCoverage {
  functionName: string;
  /** The whole function, then each part whose count is not that of the part around it. */
  ranges: Range[];
}

export function inSource(functions: FunctionCoverage[], file: Rewritten): FunctionCoverage[] {
  const positions = positionsIn(file);
  const handlers = handlersIn(file);
  const atHandler = (offset: number): boolean =>
    handlers.some(([from, to]) => from < offset && offset <= to);
  return functions.map((counted) => {
    const ranges: Range[] = [];
    for (const { startOffset, endOffset, count } of counted.ranges) {
      const range = {
        startOffset: positions.sourceOffset(startOffset),
        endOffset: positions.sourceOffset(endOffset),
        count,
      };
      const isOurs = ranges.length > 0 && range.startOffset === range.endOffset;
      if (isOurs) continue;
      if (ranges.length > 0 && atHandler(startOffset)) resume(ranges, range);
      else ranges.push(range);
    }
    // c8 counts only functions with names, and V8 names some after the variable that holds them.
    const isTemporary = (name: string): boolean =>
      !file.source.includes(name) && file.code.includes(`${name}=`);
    const isNameOurs = counted.functionName.split('.').some(isTemporary);
    return { ...counted, ranges, functionName: isNameOurs ? '' : counted.functionName };
  });
}

const HANDLER = /\}catch\([^()]+\)\{throw [^()]+\.__threw\([^()]*\)\}/g;

/** The offsets in the code of each `catch` that the rewrite has added. */
function handlersIn(file: Rewritten): [from: number, to: number][] {
  const positions = positionsIn(file);
  return [...file.code.matchAll(HANDLER)]
    .map(({ 0: text, index }): [number, number] => [index, index + text.length])
    .filter(([from, to]) => positions.sourceOffset(from) === positions.sourceOffset(to));
}

/** V8 starts a range at our `catch`. Without that, the range that it cut short would have gone on. */
function resume(ranges: Range[], rest: Range): void {
  const cut = ranges.slice(1).find(({ endOffset }) => endOffset === rest.startOffset);
  if (cut) cut.endOffset = rest.endOffset;
}
