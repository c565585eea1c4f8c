import { type Note, noteOfCall } from '../check/notes.js';
import { state } from '../scope/state.js';
import { readConstant } from './constant.js';
import {
  DIGITS,
  HAS_NOTE,
  HAS_VALUE,
  IN_HELPER,
  OPTIONAL,
  SITE_KINDS,
  SITE_MARK,
  type SiteKind,
  TERM_KINDS,
  TEXT_ONLY,
} from './format.js';
import type { Term } from './term.js';

/** A call site, joined with the values of one evaluation. */
export interface Site {
  kind: SiteKind;
  tag: string;
  file: string;
  line: number;
  column: number;
  /** The call as typed, without its message. */
  text: string;
  textOnly: boolean;
  inHelper: boolean;
  /** The call's captured arguments: one condition, or got and want. */
  roots: Term[];
  /** The variables of the loops around the call. */
  variables: [name: string, value: unknown][];
}

export function isSite(site: unknown): site is string {
  return typeof site === 'string' && site.startsWith(SITE_MARK);
}

/**
 * Joins a site with its slots. A slot that evaluation never reached still holds a site.
 * `results` are the call's leading arguments, which need no slot.
 */
export function decodeSite(site: unknown, slots: unknown[], results: unknown[]): Site | undefined {
  const fields = isSite(site) ? site.split(';') : [];
  const [, flags = '', tag = '', file = '', line, column, variables = '', digits = ''] = fields;
  const kind = SITE_KINDS[flags[0] as keyof typeof SITE_KINDS] as SiteKind | undefined;
  if (!kind || fields.length < 9) return undefined;

  const text = decodeURIComponent(fields.slice(8).join(';'));
  const textOnly = flags.includes(TEXT_ONLY);
  const roots: Term[] = [];
  const notes: [Term, unknown][] = [];
  let slot = 0;
  let previous: Term | undefined;
  let at = 0;
  const next = (): number => {
    const digit = DIGITS.indexOf(digits[at++] ?? '0');
    return digit < 32 ? digit : digit - 32 + 32 * next();
  };
  while (at < digits.length) {
    const head = next();
    const start = (previous?.start ?? 0) + next();
    const end = start + next();
    const anchor = start + next();
    let parent = previous;
    while (parent && parent.end < end) parent = parent.parent;
    const term: Term = {
      kind: TERM_KINDS[(head % HAS_NOTE) >> 1] ?? 'other',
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
    if (head & HAS_VALUE) {
      const value = slots[slot++];
      if (isSite(value)) term.state = 'skipped';
      else know(term, value);
    } else if (!parent && roots.length < results.length) know(term, results[roots.length]);
    else if (term.kind === 'literal') {
      const constant = readConstant(term.source);
      if (constant) know(term, constant.value);
    }
    if (head & HAS_NOTE) notes.push([term, slots[slot++]]);
    if (parent?.kind === 'await') parent.note = state.promisedNotes.get(term.value as object);
    (parent?.operands ?? roots).push(term);
    previous = term;
  }
  for (const [term, note] of notes) {
    if (!isSite(note)) term.note = noteOfCall(term, note as Note | undefined);
  }

  return {
    kind,
    tag,
    file: decodeURIComponent(file),
    line: Number(line),
    column: Number(column),
    text,
    textOnly,
    inHelper: flags.includes(IN_HELPER),
    roots,
    variables: variables ? variables.split(',').map((name) => [name, slots[slot++]]) : [],
  };
}

const TOKEN = /^(?:[#$\p{IDC}]+|[!=]==?|[<>]=?|&&|\|\||\?\?|.)/u;

function know(term: Term, value: unknown): void {
  term.state = 'known';
  term.value = value;
}
