// People name a test after what it exercises, so the words that it shares with code point at that code.
import type { FileId, Range, TracedFunction } from '../trace/format.js';
import { groupBy, type TraceIndex } from './trace-index.js';

const STOP_WORDS = new Set(
  `the and for not with when that this from into are its has have does doesn should can will but than
  then test spec expect assert check must equal strict deep const let var function new return await
  async true false undefined callback get set src lib index value work correct correctly handle received error all any only after before without never
  isn aren wasn didn don won shouldn`
    .split(/\s+/)
    .map(stemOf),
);

export class SharedWords {
  /** The test's words by their stems. The weight says how much each is about this very test. */
  readonly #words = new Map<string, { word: string; weight: number }>();
  readonly #text: string;
  readonly #stemsOfLines = new Map<FileId, string[][]>();
  readonly #matches = new Map<Range, WordMatch>();

  /** `assertion` is the source of the statement that failed, and `keys` the properties that differ. */
  constructor(
    private readonly index: TraceIndex,
    assertion: string,
    keys: string[],
  ) {
    const { failure, files } = index.trace;
    const { file, titles } = failure.test;
    this.#text = [...titles, assertion].join(' ');
    files.forEach(({ isTest }, id) => {
      this.#stemsOfLines.set(id, isTest ? [] : index.linesOf(id).map(stemsOf));
    });

    const inCode = groupBy([...this.#stemsOfLines.values()].flat(2), (stem) => stem);
    const sources: [text: string, weight: number][] = [
      [failure.message.split('\n')[0]?.replace(/^\w*Error\b.*?:/, '') ?? '', 0.4],
      [[file.replace(/.*\//, ''), ...titles].join(' '), 0.5],
      [assertion, 0.7],
      [[titles.at(-1), ...keys].join(' '), 1],
    ];
    for (const [text, weight] of sources) {
      for (const word of wordsOf(text)) {
        // A word says less, the more lines of code have it.
        const lines = inCode.get(stemOf(word))?.length ?? 0;
        this.#words.set(stemOf(word), { word, weight: weight / Math.log2(2 + lines / 4) });
      }
    }
  }

  /** Whether the test's titles or its assertion have the function's own name, letter for letter. */
  names({ name }: TracedFunction): boolean {
    return this.#text.split(/[^\w$]+/).includes(name.split(/[. ]#?/).at(-1) ?? '');
  }

  inName({ name }: TracedFunction): WordMatch {
    return this.#match(stemsOf(name.replace(/^(?!new ).*\./, '')));
  }

  inLine(file: FileId, line: number): number {
    return this.#match(this.#stemsOfLines.get(file)?.[line - 1] ?? []).strength;
  }

  /** Its name is not counted again. A long function has many words by chance, so its matches count less. */
  inBody(range: TracedFunction): WordMatch {
    let match = this.#matches.get(range);
    if (!match) {
      const lines = this.#stemsOfLines.get(range.file)?.slice(range.line - 1, range.endLine) ?? [];
      const own = stemsOf(range.name);
      const stems = [...new Set(lines.flat())].filter((stem) => !own.includes(stem));
      match = this.#match(stems, (1 + lines.length / 25) ** 0.5);
      this.#matches.set(range, match);
    }
    return match;
  }

  #match(stems: string[], divisor = 1): WordMatch {
    const found = stems
      .flatMap((stem) => this.#words.get(stem) ?? [])
      .sort((a, b) => b.weight - a.weight);
    const total = found.reduce((sum, { weight }) => sum + weight, 0);
    return { strength: Math.tanh(total / divisor), word: found[0]?.word };
  }
}

export interface WordMatch {
  /** Between 0 and 1. */
  strength: number;
  /** The shared word that says most. */
  word?: string;
}

/** The words of a text or of names in code: `parseURL` gives `parse` and `url`. */
function wordsOf(text: string): string[] {
  return (text.match(/\p{Lu}{2,}s?(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu) ?? [])
    .map((word) => word.toLowerCase())
    .filter((word) => word.length > 2 && !STOP_WORDS.has(stemOf(word)));
}

function stemsOf(text: string): string[] {
  return [...new Set(wordsOf(text).map(stemOf))];
}

/** Makes `moves`, `moved`, `moving` and `move` one word. */
function stemOf(word: string): string {
  return word.replace(/(?<=.{3})(ing|ed|es|e|(?<!s)s)$/, '');
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
