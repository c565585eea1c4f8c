// Splices text into a file from left to right, and writes the source map as it goes. It is what
// magic-string does for changes in any order; this takes a fraction of the time.
import { MappingsWriter } from '../source-map.js';

/** Each word and each sign of the source is mapped; added text is not. */
export class Splicer {
  readonly #mappings = new MappingsWriter();
  #code = '';
  #column = 0;
  #at = 0;
  #sourceLine = 0;
  #sourceLineStart = 0;

  /** Added text has no line ends unless `addsLines`. */
  constructor(
    private readonly source: string,
    private readonly addsLines: boolean,
  ) {}

  /** Copies the source up to `place`, and adds `text`. */
  insert(place: number, text: string): void {
    if (place > this.#at) this.#copyTo(place);
    // Added text that opens one of the user's statements is where coverage looks for its start.
    if (this.addsLines && /^;?[[(]/.test(text))
      this.#mappings.add(this.#column, this.#sourceLine, place - this.#sourceLineStart);
    this.#code += text;
    this.#column += text.length;
    if (this.addsLines) this.#countLines(text);
  }

  /** Leaves the source out up to `end`, except for its line ends. */
  skipTo(end: number): void {
    for (; this.#at < end; this.#at++) {
      const char = this.source[this.#at];
      if (char === '\r' || char === '\n') this.#code += char;
      if (char === '\n') this.#endSourceLine(this.#at);
    }
  }

  finish(): { code: string; mappings: string } {
    this.#copyTo(this.source.length);
    return { code: this.#code, mappings: this.#mappings.toString() };
  }

  #copyTo(end: number): void {
    const { source } = this;
    /** Added to an offset in the source, it gives the column in the result. */
    let shift = this.#column - this.#at;
    let inWord = false;
    for (let at = this.#at; at < end; at++) {
      const char = source.charCodeAt(at);
      const wasInWord = inWord;
      inWord = isWordPart(char);
      if (char === LINE_FEED) {
        this.#endSourceLine(at);
        shift = -at - 1;
      } else if (char !== SPACE && !(inWord && wasInWord))
        this.#mappings.add(at + shift, this.#sourceLine, at - this.#sourceLineStart);
    }
    this.#code += source.slice(this.#at, end);
    this.#column = end + shift;
    this.#at = end;
  }

  #endSourceLine(at: number): void {
    this.#mappings.endLine();
    this.#column = 0;
    this.#sourceLine++;
    this.#sourceLineStart = at + 1;
  }

  #countLines(text: string): void {
    const [, ...lines] = text.split('\n');
    for (const line of lines) {
      this.#mappings.endLine();
      this.#column = line.length;
    }
    // A brace after added lines ends one of the user's statements, and coverage must find its end.
    if (lines.at(-1)?.startsWith('}'))
      this.#mappings.add(0, this.#sourceLine, Math.max(0, this.#at - 1 - this.#sourceLineStart));
  }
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
