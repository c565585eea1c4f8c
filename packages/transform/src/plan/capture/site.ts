// Writes the string that describes a call to the runtime. docs/site-format.md has its grammar.
import {
  DIGITS,
  HAS_NOTE,
  HAS_VALUE,
  IN_HELPER,
  IS_PARAMETER,
  MAY_CHANGE,
  OPTIONAL,
  SITE_KINDS,
  SITE_MARK,
  TERM_KINDS,
  TEXT_ONLY,
} from '../../../../runtime/src/site/format.js';
import { MAY_BE_CAUGHT } from '../../../../runtime/src/site/flags.js';
import { countUpTo, type Source } from '../../base/source.js';
import type { Assertion } from '../find/calls.js';
import type { Context } from '../analyze/context.js';
import type { Range } from '../edits.js';
import type { Locals } from './locals.js';
import type { Declaration } from '../analyze/scope.js';
import type { PlannedTerm } from './recorder.js';
import { endOf, rangeOf, startOf } from '../analyze/syntax.js';
import type { Tagged } from '../find/tags.js';

const LETTERS = Object.fromEntries(
  Object.entries(SITE_KINDS).map(([letter, kind]) => [kind, letter]),
);

export function encodeSite(
  assertion: Assertion,
  { tag, inHelper, mayBeCaught }: Tagged,
  terms: readonly PlannedTerm[],
  variables: readonly string[],
  locals: Locals,
  { source, options }: Context,
): string {
  const start = startOf((assertion.library ?? assertion).path.node);
  const { line, column } = source.place(start);
  const { text, offset } = quote(extentOf(assertion, terms, source), source, column);
  const flags =
    LETTERS[assertion.kind] +
    (options.mode === 'text' ? TEXT_ONLY : '') +
    (inHelper ? IN_HELPER : '') +
    (mayBeCaught && options.mode === 'full' ? MAY_BE_CAUGHT : '') +
    (assertion.flags ?? '');
  const place = `${encodeField(source.fileAt(start))};${line};${column}`;
  return `${SITE_MARK}${flags};${tag};${place};${variables.join()};${encodeTerms(terms, offset)};${encodeLocals(locals, source)};${inert(text)}`;
}

function encodeLocals({ values, declarations }: Locals, source: Source): string {
  const names = values.map(
    ({ id, mayChange, isParameter }) =>
      (isParameter ? IS_PARAMETER : '') + (mayChange ? MAY_CHANGE : '') + id.name,
  );
  const texts = declarations.map((declaration) => encodeDeclaration(declaration, source));
  return [names.join(), ...texts].join('|');
}

/** Most checks of a test quote the same declarations. */
const encoded = new WeakMap<Declaration, string>();

function encodeDeclaration(declaration: Declaration, source: Source): string {
  let text = encoded.get(declaration);
  if (text === undefined) {
    const { line } = source.place(startOf(declaration.node));
    text = `${line}:${encodeField(quoteDeclaration(declaration, source)).replaceAll('|', '%7C')}`;
    encoded.set(declaration, text);
  }
  return text;
}

/** Characters and lines that are kept of a declaration. */
const DECLARATION_LENGTH = 200;
const DECLARATION_LINES = 6;

/** As typed, without the indent of its first line. `const` goes without saying. */
function quoteDeclaration({ node, keyword }: Declaration, source: Source): string {
  const lineStart = startOf(node) - source.place(startOf(node)).column + 1;
  const indent = source.text.slice(lineStart, startOf(node) + 1).search(/[^ \t]/);
  const lines = source.text
    .slice(startOf(node), endOf(node))
    .split(new RegExp(`(?:\\r\\n?|\\n)[ \\t]{0,${indent}}`));
  const whole = lines.join('\n');
  const kept = lines.slice(0, DECLARATION_LINES).join('\n').slice(0, DECLARATION_LENGTH);
  const start = keyword === 'const' ? '' : `${keyword} `;
  if (kept === whole) return start + whole;
  // Not inside a literal: the start of a secret would no longer be known for one.
  return `${start}${kept.slice(0, lastBreak(kept))} …`;
}

/** Where the last space outside quotes is. */
function lastBreak(text: string): number {
  const blanked = text.replace(/(['"`])(?:\\[^]|(?!\1)[^])*(?:\1|$)/g, (literal) =>
    '_'.repeat(literal.length),
  );
  return Math.max(0, blanked.search(/\s+\S*$/));
}

export function encodeField(text: string): string {
  return inert(text).replaceAll(';', '%3B');
}

/**
 * Percent-encodes what tools that do not parse would act on, even inside a string: the end of a
 * script element or of a comment, a source map's address, `import.meta`, and line separators.
 */
function inert(text: string): string {
  return text.replace(
    /[%\u2028\u2029]|<(?=[/!])|\*(?=\/)|source(?:Mapping)?URL=|import\.(?=meta)/g,
    (found) => {
      const char = found.slice(-1);
      const code = char.charCodeAt(0).toString(16).toUpperCase();
      return found.slice(0, -1) + (char < '\x80' ? `%${code}` : encodeURIComponent(char));
    },
  );
}

/** Adding the digits to a string one by one would leave an object behind for each. */
let digits = Buffer.alloc(0);
/** Four numbers of up to seven digits. */
const LONGEST_TERM = 28;

function encodeTerms(terms: readonly PlannedTerm[], offset: (position: number) => number): string {
  if (digits.length < terms.length * LONGEST_TERM)
    digits = Buffer.alloc(terms.length * LONGEST_TERM);
  let length = 0;
  let previous = 0;
  for (const term of terms) {
    const start = offset(term.start);
    const flags =
      (term.hasValue ? HAS_VALUE : 0) +
      (term.hasNote ? HAS_NOTE : 0) +
      (term.optional ? OPTIONAL : 0);
    length = write(TERM_KINDS.indexOf(term.kind) * 2 + flags, length);
    length = write(start - previous, length);
    length = write(offset(term.end) - start, length);
    length = write(offset(term.anchor) - start, length);
    previous = start;
  }
  return digits.toString('latin1', 0, length);
}

/** Returns where the number ends. */
function write(value: number, at: number): number {
  for (; value > 31; value >>= 5) digits[at++] = DIGITS.charCodeAt(32 + (value & 31));
  digits[at] = DIGITS.charCodeAt(value);
  return at + 1;
}

/** The part of an assertion that a report quotes, and what stands for the rest. */
interface Extent extends Range {
  closing: string;
}

/** The call without its message. Of another library's, the lines up to the last that has a term. */
function extentOf(
  { path: { node }, captured, library }: Assertion,
  terms: readonly PlannedTerm[],
  source: Source,
): Extent {
  if (library) {
    const { start, end } = rangeOf(library.path.node);
    const lastTerm = terms.reduce((last, term) => Math.max(last, term.end), start);
    const lineEnd = source.text.slice(lastTerm, end).search(/[\r\n]/);
    const isWhole = lineEnd < 0 || library.quotesSource || library.fails === 'later';
    return isWhole
      ? { start, end, closing: '' }
      : { start, end: lastTerm + lineEnd, closing: ' …' };
  }
  const [first] = node.arguments;
  const last = node.arguments.length > captured ? node.arguments[captured - 1] : undefined;
  if (!first || !last) return { start: startOf(node), end: endOf(node), closing: '' };
  const end = source.tokenAfter(endOf(last));
  const opensAlone = /[\r\n]/.test(source.text.slice(endOf(node.callee), startOf(first)));
  const endsInComment = /\/\/.*\s*[\r\n]\s*$/.test(source.text.slice(startOf(node), end));
  return { start: startOf(node), end, closing: opensAlone || endsInComment ? '\n)' : ')' };
}

/** With LF for line ends, and without the indent of its first line. */
function quote(
  { start, end, closing }: Extent,
  source: Source,
  column: number,
): { text: string; offset: (position: number) => number } {
  const typed = source.text.slice(start, end);
  if (!/[\r\n]/.test(typed))
    return { text: typed + closing, offset: (position) => position - start };

  const indent = source.text.slice(start - column + 1, start + 1).search(/[^ \t]/);
  const breakEnds: number[] = [];
  const removed = [0];
  const text = typed.replace(
    new RegExp(`(?:\\r\\n?|\\n)[ \\t]{0,${indent}}`, 'g'),
    (lineBreak, at: number) => {
      breakEnds.push(start + at + lineBreak.length);
      removed.push((removed.at(-1) ?? 0) + lineBreak.length - 1);
      return '\n';
    },
  );
  return {
    text: text.trimEnd() + closing,
    offset: (position) => position - start - (removed[countUpTo(breakEnds, position)] ?? 0),
  };
}
