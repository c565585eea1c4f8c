// People name a test after what it exercises, so the words that it shares with code point at that code.

const STOP_WORDS = new Set(
  `the and for not with when that this from into are its has have does doesn should can will but than
  then test spec expect assert check must equal strict deep const let var function new return await
  async true false undefined callback get set src lib index value work correct correctly handle`
    .split(/\s+/)
    .map(stem),
);

/** The words of a text or of names in code: `parseURLs` gives those of `parse` and `url`. */
export function wordsOf(text: string): string[] {
  const words = text.match(/\p{Lu}{2,}s?(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu) ?? [];
  const stems = words.filter((word) => word.length > 2).map((word) => stem(word.toLowerCase()));
  return [...new Set(stems)].filter((word) => !STOP_WORDS.has(word));
}

/** Makes `moves`, `moved`, `moving` and `move` one word. */
function stem(word: string): string {
  return word.replace(/(?<=.{3})(ing|ed|es|e|(?<!s)s)$/, '');
}
