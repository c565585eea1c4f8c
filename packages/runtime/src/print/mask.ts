import type { MaskedText } from '../model/printer.js';

export const MASK = '[redacted]';

/** A part of a text, up to but without `end`. */
export interface Span {
  start: number;
  end: number;
}

/** A text in which each of some spans has become {@link MASK}. */
export class Masked implements MaskedText {
  readonly text: string;
  /** In order, and apart from each other. */
  readonly #spans: Span[] = [];

  constructor(original: string, spans: Span[]) {
    for (const span of spans.sort((a, b) => a.start - b.start)) {
      const last = this.#spans.at(-1);
      if (last && span.start < last.end) last.end = Math.max(last.end, span.end);
      else this.#spans.push({ ...span });
    }
    let text = '';
    let copied = 0;
    for (const { start, end } of this.#spans) {
      text += original.slice(copied, start) + MASK;
      copied = end;
    }
    this.text = text + original.slice(copied);
  }

  originalIndex(index: number): number {
    for (const { start, end } of this.#spans) {
      if (index < start + MASK.length) return Math.min(index, start);
      index += end - start - MASK.length;
    }
    return index;
  }

  /** Where in `text` the original's character at `index` is now. */
  maskedIndex(index: number): number {
    const before = this.#spans.filter(({ end }) => end <= index);
    return before.reduce((moved, { start, end }) => moved - (end - start) + MASK.length, index);
  }
}
