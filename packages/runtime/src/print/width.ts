/** A flag, an emoji with all that is joined to it, or a wide East Asian character. */
const WIDE =
  /\p{RI}{2}|(\p{EPres}|\p{Emoji}\ufe0f)(\p{EMod}|\u200d.)*|(?!\p{M})[\p{Ideo}\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60\uffe0-\uffe6]/gu;

/** The terminal columns that one line of text fills. */
export function displayWidth(text: string): number {
  return [...text.replace(WIDE, '..').replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, '')].length;
}

export function padEnd(text: string, columns: number): string {
  return text.padEnd(columns + text.length - displayWidth(text));
}
