// One difference as lines: `-` for got and `+` for want, with a remark where those do not say it all.
import { bytesOf } from '../compare/bytes.js';
import { ABSENT, type Difference, type Reason } from '../compare/place.js';
import type { Rules } from '../compare/rules.js';
import { allowance, distance, timeOf } from '../compare/tolerance.js';
import { escapeText } from '../print/escape.js';
import { print, printBrief } from '../print/print.js';
import { isTelling, MASK } from '../print/redact.js';
import { orUndefined, classNames, isObjectOrFunction, peek } from '../base/reflect.js';
import type { Settings } from '../model/settings.js';
import { diffBytes } from './bytes.js';
import { matcherText } from './matcher.js';
import { diffStrings } from './strings.js';

interface Change {
  remark: string | undefined;
  lines: string;
}

const REMARKS: Partial<Record<Reason, string>> = {
  identity: 'two objects whose contents cannot be read, so only the same one is equal',
  equals: 'its equals method says no',
  compare: 'the compare option says no',
  order: 'not in got after the elements before it',
};

export function describeChange(
  { got, want, reason }: Difference,
  rules: Rules,
  settings: Settings,
  secret: boolean,
): Change {
  const narrower = { ...settings, width: settings.width - 4 };
  const show = (value: unknown): string =>
    secret && isTelling(value) ? MASK : (matcherText(value, settings) ?? print(value, narrower));
  const side = (sign: string, text: string): string => text.replace(/^/gm, `${sign} `);
  const known = reason && REMARKS[reason];
  if (reason === 'unreadable') {
    return { remark: `comparing it threw ${errorText(got, settings)}`, lines: '' };
  }
  if (want === ABSENT) return { remark: 'only in got', lines: side('-', show(got)) };
  if (got === ABSENT) return { remark: known ?? 'only in want', lines: side('+', show(want)) };
  if (!secret && reason === 'bytes') {
    const [a, b] = [bytesOf(got as object), bytesOf(want as object)];
    return { remark: undefined, lines: diffBytes(a, b, settings.verbose) };
  }
  if (!secret && typeof got === 'string' && typeof want === 'string' && got !== want) {
    return { remark: known, lines: diffStrings(got, want, narrower) };
  }
  const [a, b] = [show(got), show(want)];
  const lines = `${side('-', a)}\n${side('+', b)}`;
  if (known) return { remark: known, lines };
  if (reason === 'class') return { remark: classRemark(got as object, want as object), lines };
  if (secret) return { remark: a === b ? 'the redacted values differ' : undefined, lines };
  return {
    remark: describeGap(got, want, rules) ?? (a === b ? alikeRemark(got) : undefined),
    lines,
  };
}

/** An error on one line, without its stack. */
export function errorText(error: unknown, settings: Settings): string {
  const message = orUndefined(() => isObjectOrFunction(error) && peek(error, 'message'));
  if (typeof message !== 'string') return printBrief(error, settings, settings.width);
  // The printer masks, escapes and cuts the message. Its quotes are not needed here.
  const text = print(message, settings)
    .replace(/^'|'$|'(?=… \d+ more)/g, '')
    .replaceAll("\\'", "'");
  return className(error as object) + (text && `: ${text}`);
}

function className(value: object): string {
  return escapeText(classNames(value)[0] ?? 'no class');
}

function classRemark(got: object, want: object): string {
  const [a, b] = [className(got), className(want)];
  return a === b ? `two classes that are both named ${a}` : `${a} against ${b}`;
}

export function describeGap(got: unknown, want: unknown, { margins }: Rules): string | undefined {
  const gap = distance(got, want);
  if (!margins || gap === undefined || Number.isNaN(gap)) return undefined;
  const unit = timeOf(got) === undefined ? '' : ' ms';
  const allowed = allowance(want, margins);
  // Rounded, unless that would hide why the gap is too wide.
  const round = (value: number): number => Number(value.toPrecision(6));
  const [off, limit] =
    round(gap) !== round(allowed) ? [round(gap), round(allowed)] : [gap, allowed];
  return `off by ${off}${unit}, where ${limit}${unit} is allowed`;
}

function alikeRemark(value: unknown): string {
  return typeof value === 'function' || typeof value === 'symbol'
    ? `two ${typeof value}s that print alike, but only the same one is equal`
    : 'they differ in a part that is not printed';
}
