import { diffArrays } from 'diff';
import { escapeCharacter, escapeString } from '../print/escape.js';
import { displayWidth } from '../print/width.js';
import type { Settings } from '../model/settings.js';

export function firstDifference(got: string, want: string): number {
  let at = 0;
  while (at < got.length && got[at] === want[at]) at++;
  return at;
}

/** Two lines, or a window on each around their first difference, with `^` below changed words. */
export function diffWords(got: string, want: string, settings: Settings): string[] {
  // Characters kept before the first difference, in a line that is too long to show whole.
  const lead = 20;
  const room = Math.max(2 * lead, Math.min(settings.width - 12, settings.limits.length, 200));
  const fits = got.length <= room && want.length <= room;
  const from = fits ? 0 : Math.max(0, firstDifference(got, want) - lead);
  // Compared beyond the window, so that its edge does not count as a change. A long word, such as
  // a hash, is compared by character.
  const [left, right] = [got, want].map((text) => text.slice(from, from + 2 * room)) as [
    string,
    string,
  ];
  const words = (text: string): string[] => text.match(/\b\w{1,20}\b|[^]/gu) ?? [];
  const changes = diffArrays(words(left), words(right));
  // Beside plain ASCII, a letter of another alphabet or a curly quote is easily missed.
  const lookAlike =
    left.normalize('NFKC') === right.normalize('NFKC') ||
    [left, right].some((text) => !/[^ -~]/.test(text));

  return [got, want].flatMap((text, side) => {
    let line = `${'-+'[side]} ${from ? '…' : ''}'`;
    let marks = '';
    let rest = room;
    for (const { value, added, removed } of changes) {
      if (side ? removed : added) continue;
      const part = value.join('').slice(0, rest);
      rest -= part.length;
      let shown = escapeString(part);
      if (added || removed) {
        if (lookAlike) shown = shown.replace(/[^ -~]/gu, escapeCharacter);
        if (shown) marks = marks.padEnd(displayWidth(line)) + '^'.repeat(displayWidth(shown));
      }
      line += shown;
    }
    line += from + room < text.length ? "'…" : "'";
    // Marks say nothing where the lines share nothing.
    return changes.some((change) => !change.added && !change.removed) && marks
      ? [line, marks]
      : line;
  });
}
