/** A flag, an emoji with all that is joined to it, or a wide East Asian character. */
const WIDE =
  /\p{RI}{2}|(\p{EPres}|\p{Emoji}\ufe0f)(\p{EMod}|\u200d.)*|[\u1100-\u115f\u2e80-\u3098\u309b-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/gu;

/** The terminal columns that one line of text fills. */
export function displayWidth(text: string): number {
  return [...text.replace(WIDE, '..').replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, '')].length;
}
