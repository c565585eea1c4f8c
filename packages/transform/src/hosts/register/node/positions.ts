// Leads positions in a rewritten file back to its source, exactly, and not only to the nearest word.
import { countUpTo } from '../../../base/source.js';
import { segmentFinder } from '../../../emit/source-map.js';
import type { Rewritten } from './rewritten.js';

/** Both count from 1, as in a stack. */
export interface Place {
  line: number;
  column: number;
}

/** Converts between offsets and places in one text. */
class Lines {
  readonly #starts = [0];

  /** By default, lines end where V8 ends them. */
  constructor(text: string, lineEnd = /\r\n?|[\n\u2028\u2029]/g) {
    for (const end of text.matchAll(lineEnd)) this.#starts.push(end.index + end[0].length);
  }

  offsetOf({ line, column }: Place): number {
    return (this.#starts[line - 1] ?? NaN) + column - 1;
  }

  placeOf(offset: number): Place {
    const line = countUpTo(this.#starts, offset);
    return { line, column: offset - (this.#starts[line - 1] as number) + 1 };
  }
}

/** What one segment of our maps stands for: a word or a sign, and the spaces after it. */
const SEGMENT = /(?:[\w$\u0080-\uffff]+|[^])[ \n]*/y;

class Positions {
  readonly inCode: Lines;
  readonly #inSource: Lines;
  readonly #findSegment: ReturnType<typeof segmentFinder>;
  // Our maps end lines at line feeds only.
  readonly #mapCode: Lines;
  readonly #mapSource: Lines;

  constructor(private readonly file: Rewritten) {
    const { path, code, source, mappings } = file;
    this.#findSegment = segmentFinder({ sources: [path], mappings });
    this.inCode = new Lines(code);
    this.#inSource = new Lines(source);
    this.#mapCode = new Lines(code, /\n/g);
    this.#mapSource = new Lines(source, /\n/g);
  }

  /** All of a piece of added text gives the offset at which it was added. */
  sourceOffset(offset: number): number {
    const { code, source } = this.file;
    if (offset >= code.length) return source.length;
    const { line, column } = this.#mapCode.placeOf(offset);
    const entry = this.#findSegment(line - 1, column - 1);
    if (!entry) return sharedLength(code, /^[ \n]*/.exec(source)?.[0], offset);
    const from = this.#mapCode.offsetOf(fromZero(entry.generatedLine, entry.generatedColumn));
    const to = this.#mapSource.offsetOf(fromZero(entry.originalLine, entry.originalColumn));
    SEGMENT.lastIndex = to;
    return to + sharedLength(code.slice(from), SEGMENT.exec(source)?.[0], offset - from);
  }

  sourcePlace(place: Place): Place {
    return this.#inSource.placeOf(this.sourceOffset(this.inCode.offsetOf(place)));
  }
}

function fromZero(line: number, column: number): Place {
  return { line: line + 1, column: column + 1 };
}

/** How much of `segment` stands in the first `limit` characters of `code`, between added text. */
function sharedLength(code: string, segment = '', limit: number): number {
  let length = 0;
  for (let at = 0; at < limit && length < segment.length; at++) {
    if (code[at] === segment[length]) length++;
  }
  return length;
}

const known = new WeakMap<Rewritten, Positions>();

/** Made on first need: most files never appear in a stack. */
export function positionsIn(file: Rewritten): Positions {
  const positions = known.get(file) ?? new Positions(file);
  known.set(file, positions);
  return positions;
}
