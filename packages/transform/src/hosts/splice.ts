// Splices text into a file and maps the result, in one pass. It is what magic-string does for any
// order of changes; for sorted ones, this takes a fraction of the time.
import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';

export interface Splice {
  at: number;
  text: string;
  /** How many characters of the source it replaces. Their line ends stay. */
  length: number;
}

/** `splices` are sorted by `at`. Each word and each sign of the source is mapped; added text is not. */
export function splice(
  source: string,
  splices: readonly Splice[],
): { code: string; mappings: string } {
  let code = '';
  let segments: SourceMapSegment[] = [];
  const lines = [segments];
  let column = 0;
  let at = 0;
  let sourceLine = 0;
  let sourceLineStart = 0;
  const newLine = (): void => {
    lines.push((segments = []));
    column = 0;
  };

  function pass(end: number, keep: boolean): void {
    if (at < end)
      code += keep ? source.slice(at, end) : source.slice(at, end).replace(/[^\r\n]/g, '');
    for (let inWord = false; at < end; at++) {
      const char = source.charCodeAt(at);
      if (char === LINE_FEED) {
        newLine();
        sourceLine++;
        sourceLineStart = at + 1;
      } else if (keep) {
        const continues = inWord && isWordPart(char);
        if (!continues && char !== SPACE)
          segments.push([column, 0, sourceLine, at - sourceLineStart]);
        column++;
      }
      inWord = isWordPart(char);
    }
  }

  for (const { at: place, text, length } of splices) {
    pass(place, true);
    code += text;
    let lineStart = 0;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', lineStart)) {
      newLine();
      lineStart = end + 1;
    }
    // A brace after added lines ends one of the user's statements, and coverage must find its end.
    if (lineStart > 0 && text[lineStart] === '}')
      segments.push([0, 0, sourceLine, Math.max(0, at - 1 - sourceLineStart)]);
    column += text.length - lineStart;
    if (length > 0) pass(place + length, false);
  }
  pass(source.length, true);
  return { code, mappings: encode(lines) };
}

const LINE_FEED = 10;
const SPACE = 32;

function isWordPart(char: number): boolean {
  const letter = char | 32;
  return (
    (letter >= 97 && letter <= 122) ||
    (char >= 48 && char <= 57) ||
    char === 95 ||
    char === 36 ||
    char > 127
  );
}
