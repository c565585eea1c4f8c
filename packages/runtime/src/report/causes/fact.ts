// One fact of the form "name is value", written to be read: output as text, and issues one to a line.
import { isObject } from '../../base/realms.js';
import { isObjectOrFunction, orUndefined, peek } from '../../base/reflect.js';
import type { Printer } from '../../model/printer.js';
import { indent, more } from '../../print/cut.js';
import { MASK } from '../../print/mask.js';
import type { ReportPrinter } from '../../print/printer.js';
import { isKind, typeOf } from '../../value/type-of.js';
import { partsOf } from '../../value/view.js';
import type { FactContext } from './context.js';
import { isInTitle } from './known-values.js';

/** Bytes decoded of one buffer. */
const DECODED = 1_000_000;
/** Of a long output, the first lines say what ran, and the last how it ended. */
const FIRST_LINES = 2;
// eslint-disable-next-line no-control-regex
export const COLOUR = /\x1b\[[\d;]*m/g;
/** The encoded lines of a certificate or a public key. */
const PEM_BODY =
  /(?<=-----BEGIN [A-Z ]*(?:CERTIFICATE|PUBLIC KEY)-----\r?\n)[\w+/=\r\n]+(?=\n-----END)/g;
const STACK_FRAME = /^\s+at .*(:\d+:\d+|<anonymous>)\)?( \{)?$/;

/** Such an instance has said it all with its label. */
const HOLDS_NO_DATA = /^[\w$]+ \{( [\w$]+: (\{\}|\[Function[^\]]*\]),?)* ?\}$/;

interface Wording {
  /** Default: `is`. */
  verb?: string;
  /** Follows the value. */
  after?: string;
  /** The key or variable that the value was read under, which may mark it as a secret. */
  key?: unknown;
  /** Keep to one line. */
  brief?: boolean;
  /** It only went into the result. If it is long, a good diff of that says more. */
  isInput?: boolean;
}

/** None for what is no data, or has been said. */
export function fact(
  context: FactContext,
  name: string,
  value: unknown,
  wording: Wording = {},
): string[] {
  const { printer } = context;
  const { verb = 'is', after = '', key, brief, isInput } = wording;
  if (!context.isData(value)) return [];
  const text = textOf(value);
  const room = printer.settings.width - `    ${name} ${verb} `.length;
  const shown =
    printer.secrets.hasSecretName(value, key) || printer.secrets.hasWhole(value)
      ? MASK
      : brief
        ? printer.brief(text ?? value, room)
        : describe(text ?? value, printer, room);
  if (HOLDS_NO_DATA.test(shown) || !context.addIfNew(name, shown)) return [];
  if (isInput && context.output && isInTitle(shown, context.output)) return [];
  if (context.isAsDeclared(shown)) return [];
  if (isInput && context.hasDiff && /\n|…/.test(shown)) {
    context.leftToDiff++;
    return [];
  }
  const isDecoded = text !== undefined && text !== value;
  if (shown.startsWith('\n'))
    return [`${name} ${verb}${isDecoded ? ', as text' : ''}${after}:${shown}`];
  return [`${name} ${verb}${isDecoded ? ', as text,' : ''} ${shown}${after}`];
}

/** A string, or the text that some bytes spell. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return orUndefined(() => {
    const bytes = typeOf(value as object).bytes?.(value as object);
    // `stream`, since the cut may fall inside a character.
    const text =
      bytes &&
      new TextDecoder('utf-8', { fatal: true }).decode(bytes.subarray(0, DECODED), {
        stream: true,
      });
    return text && !/[^\P{Cc}\s\x1b]/u.test(text) ? text : undefined; // eslint-disable-line no-control-regex
  });
}

/** A block starts with a line feed. */
function describe(value: unknown, printer: ReportPrinter, room: number): string {
  const lines =
    typeof value === 'string' ? outputLines(value, printer) : issueLines(value, printer);
  return lines
    ? `\n${indent(lines.join('\n'))}`
    : printer.withWidth(Math.min(room + 8, printer.settings.width)).print(value);
}

/** A text of several lines, without its colours, blank lines and stack frames. */
export function outputLines(text: string, printer: Printer): string[] | undefined {
  if (!text.trim().includes('\n')) return undefined;
  const lines = printer
    .mask(text.replace(COLOUR, ''))
    .text.replace(PEM_BODY, '…')
    .split(/\r?\n/)
    .filter((line) => line.trim() && !STACK_FRAME.test(line));
  const surplus = lines.length - printer.settings.limits.lines;
  if (surplus > 1) lines.splice(FIRST_LINES, surplus, more(surplus, 'line'));
  return lines.map((line) => printer.words(line));
}

/** A validator's issues, or an error that has them, by their paths and messages. */
function issueLines(value: unknown, printer: Printer): string[] | undefined {
  const list = isKind(value, 'Error') ? peek(value as object, 'issues') : value;
  if (!Array.isArray(list) || printer.isSecret(value)) return undefined;
  const lines = partsOf(list, printer.settings.limits.lines).map(([, issue]) => {
    const [path, message] = isObject(issue) ? [peek(issue, 'path'), peek(issue, 'message')] : [];
    if (!Array.isArray(path) || typeof message !== 'string') return undefined;
    const steps = partsOf(path, printer.settings.limits.items).map(([, step]) => step);
    if (steps.some(isObjectOrFunction)) return undefined;
    return printer.words(
      steps.length > 0 ? `.${steps.map(String).join('.')}: ${message}` : message,
    );
  });
  if (lines.length === 0 || !lines.every((line) => line !== undefined)) return undefined;
  return list.length > lines.length ? [...lines, more(list.length - lines.length, 'issue')] : lines;
}
