const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A character as JavaScript would have it in a string literal. */
export function escapeCharacter(char: string): string {
  const hex = (char.codePointAt(0) as number).toString(16);
  return SHORT_ESCAPES[char] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`);
}

/** Makes a user's text safe for a terminal. Line feeds and tabs stay. */
export function escapeText(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\u2028\u2029\p{Bidi_C}]/gu, escapeCharacter);
}

/** All that shows as nothing or as a space, but for the joiners and selectors inside an emoji. */
const INVISIBLE = /(?! |(?<=[\p{ExtPict}\p{EMod}]\ufe0f?)(?:\u200d|\ufe0f))[\p{C}\p{Z}\p{DI}]/gu;

/** The inside of a single-quoted literal, in which every code point can be seen. */
export function escapeString(text: string): string {
  const escaped = text.replace(/['\\]/g, '\\$&').replace(INVISIBLE, escapeCharacter);
  // Marks are part of many scripts. They mislead only where they pass for a composed letter.
  return text === text.normalize() ? escaped : escaped.replace(/\p{M}/gu, escapeCharacter);
}
