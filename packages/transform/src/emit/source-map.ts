// The `mappings` of a source map with one source. The libraries for this want an array for each
// segment, and making those would be a tenth of the whole transform.

const BASE64 = Buffer.from('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const [COMMA, SEMICOLON] = [44, 59];
/** A comma, and four numbers of up to seven digits. */
const LONGEST_SEGMENT = 29;

export class MappingsWriter {
  #bytes = Buffer.allocUnsafe(16_384);
  #length = 0;
  #lineIsEmpty = true;
  // Each number is written as its difference from that of the segment before.
  #column = 0;
  #sourceLine = 0;
  #sourceColumn = 0;

  /** All count from 0. */
  add(column: number, sourceLine: number, sourceColumn: number): void {
    this.#makeRoom();
    if (!this.#lineIsEmpty) this.#bytes[this.#length++] = COMMA;
    this.#write(column - this.#column);
    this.#write(0);
    this.#write(sourceLine - this.#sourceLine);
    this.#write(sourceColumn - this.#sourceColumn);
    this.#lineIsEmpty = false;
    this.#column = column;
    this.#sourceLine = sourceLine;
    this.#sourceColumn = sourceColumn;
  }

  endLine(): void {
    this.#makeRoom();
    this.#bytes[this.#length++] = SEMICOLON;
    this.#lineIsEmpty = true;
    this.#column = 0;
  }

  toString(): string {
    return this.#bytes.toString('latin1', 0, this.#length);
  }

  /** The sign is the lowest bit. Then five bits go to a digit, whose sixth says that more follows. */
  #write(value: number): void {
    let rest = value < 0 ? (-value << 1) | 1 : value << 1;
    for (; rest > 31; rest >>>= 5) this.#bytes[this.#length++] = BASE64[32 | (rest & 31)] as number;
    this.#bytes[this.#length++] = BASE64[rest] as number;
  }

  #makeRoom(): void {
    if (this.#length + LONGEST_SEGMENT > this.#bytes.length)
      this.#bytes = Buffer.concat([this.#bytes], 4 * this.#bytes.length);
  }
}
