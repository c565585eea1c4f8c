// One line of a text against the line that replaced it, word by word.
import type { Settings } from '../model/settings.js';
import { escapeCharacter, escapeString } from '../print/escape.js';
import { displayWidth } from '../print/width.js';
import { editsBetween, type Run } from './edits.js';

/** Characters kept before the first difference, in a line that is too long to show whole. */
const LEAD = 20;
/** Columns for the indent, the sign, the quotes and the marks of a cut. */
const FRAME = 12;
const WIDEST = 200;
const NOT_ASCII = /[^ -~]/gu;
/** Cyrillic and Greek letters, then quotes, dashes and signs, then the full-width forms. */
const LIKE_ASCII = /[аеорсухіјѕАВЕКМНОРСТХІЈЅΑΒΕΖΗΙΚΜΝΟΡΤΥΧον´ʼ‐-‟′″−×！-～]/gu;

/** The part of both lines that is shown, and how its words changed. */
interface Excerpt {
  from: number;
  length: number;
  changes: Run[];
  /** The changed characters that could pass for others. */
  misleading: RegExp | undefined;
}

export function firstDifference(minus: string, plus: string): number {
  let at = 0;
  while (at < minus.length && minus[at] === plus[at]) at++;
  return at;
}

/** Both lines, or a window on each around their first difference, with `^` below changed words. */
export function diffChangedLine(minus: string, plus: string, settings: Settings): string[] {
  const excerpt = excerptOf(minus, plus, settings);
  return [...drawSide('-', minus, excerpt), ...drawSide('+', plus, excerpt)];
}

function excerptOf(minus: string, plus: string, { width, limits }: Settings): Excerpt {
  const length = Math.max(2 * LEAD, Math.min(width - FRAME, limits.length, WIDEST));
  const fits = minus.length <= length && plus.length <= length;
  const from = fits ? 0 : Math.max(0, firstDifference(minus, plus) - LEAD);
  // Compared beyond the window, so that its edge does not count as a change.
  const left = minus.slice(from, from + 2 * length);
  const right = plus.slice(from, from + 2 * length);
  const changes = editsBetween(wordsOf(left), wordsOf(right)) as Run[];
  const isRespelt = left.normalize('NFKC') === right.normalize('NFKC');
  return { from, length, changes, misleading: isRespelt ? NOT_ASCII : lookAlikesIn(changes) };
}

/** In words of another alphabet, its letters are just letters. Against Latin ones, some mislead. */
function lookAlikesIn(changes: Run[]): RegExp | undefined {
  const changed = changes.flatMap((run) => (run.sign === ' ' ? [] : run.items)).join('');
  const rest = changed.replace(LIKE_ASCII, '');
  const isAgainstAscii = /[!-~]/.test(rest) && !/(?![a-z])\p{L}/iu.test(rest);
  return isAgainstAscii ? LIKE_ASCII : undefined;
}

/** A long word, such as a hash, counts as its characters. */
function wordsOf(text: string): string[] {
  return text.match(/\b\w{1,20}\b|[^]/gu) ?? [];
}

function drawSide(sign: '-' | '+', text: string, excerpt: Excerpt): string[] {
  const { from, length, changes, misleading } = excerpt;
  let line = `${sign} ${from > 0 ? '…' : ''}'`;
  let marks = '';
  let room = length;
  for (const run of changes) {
    const isOtherSide = run.sign !== sign && run.sign !== ' ';
    if (isOtherSide) continue;
    const part = run.items.join('').slice(0, room);
    room -= part.length;
    let shown = escapeString(part);
    if (run.sign === sign && shown) {
      if (misleading) shown = shown.replace(misleading, escapeCharacter);
      marks = marks.padEnd(displayWidth(line)) + '^'.repeat(displayWidth(shown));
    }
    line += shown;
  }
  line += from + length < text.length ? "'…" : "'";
  // Marks say nothing where the lines share nothing.
  const sharesWords = changes.some((run) => run.sign === ' ');
  return sharesWords && marks ? [line, marks] : [line];
}
