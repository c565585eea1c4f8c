import { isObject } from '../base/realms.js';
import type { Note } from '../model/note.js';
import { state } from '../scope/state.js';
import { readConstant } from './constant.js';
import { readNumbers } from './digits.js';
import {
  FIRST_MARK,
  HAS_NOTE,
  HAS_VALUE,
  IN_HELPER,
  OPTIONAL,
  SITE_KINDS,
  type SiteKind,
  TERM_KINDS,
  TEXT_ONLY,
} from './format.js';
import { isSite, type SiteHead } from './head.js';
import { type CallNote, type Term } from './term.js';

/** A call site, joined with the values of one evaluation. */
export interface Site extends SiteHead {
  kind: SiteKind;
  textOnly: boolean;
  inHelper: boolean;
  /** The call's captured arguments: one condition, or got and want. */
  roots: Term[];
  /** The variables of the loops around the call. */
  variables: [name: string, value: unknown][];
  /** The field that tells of the variables around the call, and their slots. `locals.ts` reads them. */
  locals: { field: string; slots: unknown[] };
}

/** The fields before the text, which may have semicolons of its own. */
const FIELDS = 9;
/** An identifier, an operator, or else one character. */
const TOKEN = /^(?:[#$\p{IDC}]+|[!=]==?|[<>]=?|&&|\|\||\?\?|.)/u;

/** Joins a site with its slots. `results` are the call's leading arguments, which need no slot. */
export function decodeSite(site: unknown, slots: unknown[], results: unknown[]): Site | undefined {
  const fields = isSite(site) ? site.split(';') : [];
  if (isSite(site) && site.startsWith(FIRST_MARK)) fields.splice(FIELDS - 1, 0, '');
  const [, flags = '', tag = '', file = '', line, column, names = '', digits = '', field = ''] =
    fields;
  const kind = SITE_KINDS[flags[0] as keyof typeof SITE_KINDS] as SiteKind | undefined;
  if (!kind || fields.length <= FIELDS) return undefined;

  const text = decodeURIComponent(fields.slice(FIELDS).join(';'));
  const terms = readTerms(digits, text);
  const rest = fillTerms(terms, site, slots, results);
  const roots = [...terms.keys()].filter((term) => !term.parent);
  const loopNames = names ? names.split(',') : [];
  return {
    kind,
    tag,
    file: decodeURIComponent(file),
    line: Number(line),
    column: Number(column),
    text,
    source: text.slice(roots[0]?.start, roots.at(-1)?.end ?? 0),
    textOnly: flags.includes(TEXT_ONLY),
    inHelper: flags.includes(IN_HELPER),
    roots,
    variables: loopNames.map((name, index) => [name, rest[index]]),
    locals: { field, slots: rest.slice(loopNames.length) },
  };
}

/** The terms in source order, outer before inner, each with its head. They have no values yet. */
function readTerms(digits: string, text: string): Map<Term, number> {
  const terms = new Map<Term, number>();
  const numbers = readNumbers(digits);
  let previous: Term | undefined;
  for (let at = 0; at < numbers.length; at += 4) {
    const [head = 0, offset = 0, length = 0, anchorOffset = 0] = numbers.slice(at, at + 4);
    const start = (previous?.start ?? 0) + offset;
    const end = start + length;
    const anchor = start + anchorOffset;
    let parent = previous;
    while (parent && parent.end < end) parent = parent.parent;
    const term: Term = {
      kind: TERM_KINDS[Math.floor((head % HAS_NOTE) / 2)] ?? 'other',
      source: text.slice(start, end),
      start,
      end,
      anchor,
      name: TOKEN.exec(text.slice(anchor, end))?.[0] ?? '',
      optional: (head & OPTIONAL) > 0,
      parent,
      operands: [],
      state: 'unknown',
      value: undefined,
      note: undefined,
    };
    parent?.operands.push(term);
    terms.set(term, head);
    previous = term;
  }
  return terms;
}

/** Gives the terms their values and notes, and returns the slots that are left. */
function fillTerms(
  terms: Map<Term, number>,
  site: unknown,
  slots: unknown[],
  results: unknown[],
): unknown[] {
  const notes = new Map<Term, unknown>();
  let slot = 0;
  let root = 0;
  for (const [term, head] of terms) {
    if (head & HAS_VALUE) {
      const value = slots[slot++];
      if (isUnreached(value, site)) term.state = 'skipped';
      else know(term, value);
    } else if (!term.parent && root < results.length) {
      know(term, results[root]);
    } else if (term.kind === 'literal') {
      const constant = readConstant(term.source);
      if (constant) know(term, constant.value);
    }
    if (!term.parent) root++;
    if (head & HAS_NOTE) notes.set(term, slots[slot++]);
    if (term.parent?.kind === 'await')
      term.parent.note = state.promisedNotes.get(term.value as object);
  }
  for (const [term, note] of notes) {
    if (isObject(note) && (note as CallNote).isAbout?.(term) !== false) term.note = note as Note;
  }
  return slots.slice(slot);
}

/** A slot that evaluation never reached still holds a site: this one, or that of a check before it. */
export function isUnreached(slot: unknown, site: unknown): boolean {
  const fileOf = (whole: string): string | undefined => whole.split(';', FIELDS)[3];
  return isSite(slot) && isSite(site) && fileOf(slot) === fileOf(site);
}

function know(term: Term, value: unknown): void {
  term.state = 'known';
  term.value = value;
}
