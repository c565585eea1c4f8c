/** The terminal columns that one line of text fills. */
export function displayWidth(text: string): number {
  return text.length;
}
