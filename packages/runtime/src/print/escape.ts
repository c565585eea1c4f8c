/** Makes a user's text safe for a terminal. Line feeds and tabs stay. */
export function escapeText(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]|[\u2028\u2029]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
