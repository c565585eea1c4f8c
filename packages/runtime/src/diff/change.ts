// One difference as lines: its two sides with their signs, and a remark where those do not say it all.
import { ABSENT, type Difference, type Reason } from '../compare/place.js';
import type { Rules } from '../compare/rules.js';
import { allowance, distance } from '../compare/tolerance.js';
import type { Printer } from '../model/printer.js';
import { className, errorText } from '../print/error-text.js';
import { MASK } from '../print/mask.js';
import { isTelling } from '../print/secret-names.js';
import { bytesOf } from '../value/types/binary.js';
import { timeOf } from '../value/types/date.js';
import { diffBytes } from './bytes.js';
import { matcherText } from './matcher.js';
import { bySign } from './signs.js';
import { diffStrings } from './strings.js';

interface Change {
  remark: string | undefined;
  lines: string;
}

const REMARKS: Partial<Record<Reason & string, string>> = {
  identity: 'two objects whose contents cannot be read, so only the same one is equal',
  equals: 'its equals method says no',
  compare: 'the compare option says no',
  order: 'not in got after the elements before it',
};

export function describeChange(
  { got, want, reason }: Difference,
  rules: Rules,
  printer: Printer,
  secret: boolean,
): Change {
  const narrower = printer.withWidth(printer.settings.width - 4);
  const shown = (value: unknown): string =>
    secret && isTelling(value) ? MASK : (matcherText(value, printer) ?? narrower.print(value));
  const side = (sign: string, text: string): string => text.replace(/^/gm, `${sign} `);
  const [gotSign, wantSign] = bySign('-', '+', printer.settings);
  const known =
    typeof reason === 'object'
      ? `nothing shows ${printer.words(reason.unseen)}, so only the same object is equal. Add a getter or equals, or use defineType`
      : reason && REMARKS[reason];
  if (reason === 'unreadable') {
    return { remark: `comparing it threw ${errorText(got, printer)}`, lines: '' };
  }
  if (want === ABSENT) return { remark: 'only in got', lines: side(gotSign, shown(got)) };
  if (got === ABSENT)
    return { remark: known ?? 'only in want', lines: side(wantSign, shown(want)) };
  if (!secret && reason === 'bytes') {
    const [a, b] = [bytesOf(got as object), bytesOf(want as object)];
    return { remark: undefined, lines: diffBytes(a, b, printer) };
  }
  if (!secret && typeof got === 'string' && typeof want === 'string' && got !== want) {
    return { remark: known, lines: diffStrings(got, want, narrower) };
  }
  const [a, b] = bySign(shown(got), shown(want), printer.settings);
  const lines = `${side('-', a)}\n${side('+', b)}`;
  if (known) return { remark: known, lines };
  if (reason === 'class')
    return { remark: classRemark(got as object, want as object, printer), lines };
  if (secret) return { remark: a === b ? 'the redacted values differ' : undefined, lines };
  return {
    remark: describeGap(got, want, rules) ?? (a === b ? alikeRemark(got) : undefined),
    lines,
  };
}

function classRemark(got: object, want: object, printer: Printer): string {
  const [a, b] = [className(got, printer), className(want, printer)];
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
