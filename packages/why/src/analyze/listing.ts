// The source of one call, line by line, with what happened on each line.
import type { CallId, Range, Site, SiteKind, StepId } from '../trace/format.js';
import type { Evidence } from './evidence.js';
import { type Note, notesOf, throwNote } from './notes.js';
import { chooseRounds } from './rounds.js';
import { encloses, groupBy, isCallback, type TraceIndex } from './trace-index.js';

export interface ListedLine {
  line: number;
  text: string;
  /**
   * - `ran`, `not-run`: in this call.
   * - `other-round`: it ran in this call, but not in the round of its loop that is shown.
   * - `no-code`: a blank line, a comment or closing brackets.
   * - `inner`: it belongs to an inner function, whose calls have listings of their own.
   */
  status: 'ran' | 'not-run' | 'other-round' | 'no-code' | 'inner';
  /** The innermost statement that has code on this line. A function's signature has none. */
  statement?: Range;
  /** The steps on this line, in the rounds that are shown. */
  steps: StepId[];
  /** In the order in which they happened. */
  notes: Note[];
  /** How much the line deserves to be seen, where not all of them can be. */
  weight: number;
}

const WRITER_SHARE = 0.85;

const NO_CODE = /^\s*(\/\/.*|\/\*.*|\*(\s.*|\/)?|[\s)\]};,]*)$/;

/**
 * Values of different rounds of a loop would not add up, so each loop is shown in one round: the one
 * that has a `wanted` step, or else the one with the most evidence.
 */
export function listCall(
  evidence: Evidence,
  call: CallId,
  wanted: StepId | StepId[] = [],
): ListedLine[] {
  const { index } = evidence;
  const host = index.hostOf(call);
  const range = index.functionOf(host);
  const wantedSteps = new Set([wanted].flat());
  const interest = (step: StepId): number =>
    evidence.interest(step) +
    (wantedSteps.has(step) ? 10 : 0) +
    (call !== host && index.step(step).call === call ? 20 : 0);

  const all = index.stepsOf(host);
  const { steps, rounds } = chooseRounds(evidence, all, interest);
  const notes = groupBy(
    [...rounds, ...notesOf(index, steps), ...throwNote(index, host)],
    ({ line }) => line,
  );
  const stepsByLine = groupBy(steps, (step) => lineOf(index, step));
  const statements = statementsByLine(index, range);
  const statusOf = statuses(index, host, steps);

  const lines = index
    .linesOf(range.file)
    .slice(range.line - 1, range.endLine)
    .map((text, offset) => {
      const line = range.line + offset;
      const own = (notes.get(line) ?? []).map(({ note }) => note);
      const status = own.length > 0 ? 'ran' : NO_CODE.test(text) ? 'no-code' : statusOf(line);
      const ownSteps = stepsByLine.get(line) ?? [];
      const isDeclaration = /^\s*(let|const|var) /.test(text) && !/[(.]/.test(text);
      const weight =
        Math.max(0, ...ownSteps.map(interest)) +
        (status === 'ran' ? (isDeclaration ? 0.1 : 0.3) : 0) +
        (own.some(({ kind }) => kind === 'condition' || kind === 'returned') ? 0.15 : 0) +
        0.6 * evidence.words.inLine(range.file, line) +
        (evidence.isChanged(range.file, line) ? 1.5 : 0);
      return {
        line,
        text,
        status,
        statement: statements.get(line),
        steps: ownSteps,
        notes: own,
        weight,
      };
    });
  shareWithWriters(index, lines);
  return lines;
}

/** A line that wrote a variable matters nearly as much as a later one that reads it. */
function shareWithWriters(index: TraceIndex, lines: ListedLine[]): void {
  const needs = new Map<string, number>();
  const ran = lines.filter(({ status }) => status === 'ran');
  for (const [statement, own] of [...groupBy(ran, (line) => line.statement)].reverse()) {
    if (!statement) continue;
    const written = own.flatMap(({ notes }) =>
      notes.flatMap((note) => (note.kind === 'wrote' || note.kind === 'added' ? note.name : [])),
    );
    const needed = Math.max(0, ...written.map((name) => needs.get(name) ?? 0));
    for (const line of own) line.weight = Math.max(line.weight, WRITER_SHARE * needed);
    const weight = Math.max(...own.map((line) => line.weight));
    for (const name of index.sourceOf(statement).match(/(this\.#?)?[\w$]+/g) ?? []) {
      needs.set(name, Math.max(needs.get(name) ?? 0, weight));
    }
  }
}

/** A branch counts for the line of its condition, where the choice was made. */
function lineOf(index: TraceIndex, step: StepId): number {
  const site = index.siteOf(step);
  return site.kind === 'branch' && site.condition !== undefined && site.when !== 'case'
    ? index.site(site.condition).line
    : site.line;
}

/** A statement that holds others, as through a callback, has only the lines that they do not. */
function statementsByLine(index: TraceIndex, range: Range): Map<number, Range> {
  const byLine = new Map<number, Range>();
  for (const site of outerFirst(index, range, ['statement'])) {
    for (let line = site.line; line <= site.endLine; line++) {
      if (line > site.line || byLine.get(line)?.line !== line) byLine.set(line, site);
    }
  }
  return byLine;
}

function outerFirst(index: TraceIndex, range: Range, kinds: SiteKind[]): Site[] {
  return index
    .sitesWithin(range)
    .map((id) => index.site(id))
    .filter(({ kind, start, end }) => kinds.includes(kind) && start < end)
    .sort((a, b) => b.end - b.start - (a.end - a.start));
}

/** A line has the status of the innermost statement or branch in which its code starts. */
function statuses(
  index: TraceIndex,
  host: CallId,
  shown: StepId[],
): (line: number) => ListedLine['status'] {
  const range = index.functionOf(host);
  const ranAtAll = new Set(index.stepsOf(host).map((step) => index.siteOf(step)));
  const ranHere = new Set(shown.map((step) => index.siteOf(step)));
  const listed = new Set([...ranAtAll].map((site) => site.function));
  const statusOf = (site: Site): ListedLine['status'] => {
    if (ranHere.has(site)) return 'ran';
    if (ranAtAll.has(site)) return 'other-round';
    const owner = index.function(site.function);
    const isUnusedCallback = isCallback(owner) && index.callsOf(site.function).length === 0;
    return owner === range || listed.has(site.function) || isUnusedCallback ? 'not-run' : 'inner';
  };
  const { text } = index.file(range.file);
  const startsItsLine = ({ start }: Site): boolean =>
    /(^|[\n\r])[\s?:&|(]*(\}\s*)?(else\s*)?$/.test(text.slice(Math.max(start - 200, 0), start));

  const byLine = new Map<number, ListedLine['status']>();
  for (const site of outerFirst(index, range, ['statement', 'branch', 'round', 'catch'])) {
    // The line of `} else {` is not the first block's.
    const last =
      site.endLine -
      (site.kind !== 'statement' && site.endLine > site.line && text[site.end - 1] === '}' ? 1 : 0);
    for (let line = site.line + (startsItsLine(site) ? 0 : 1); line <= last; line++) {
      byLine.set(line, statusOf(site));
    }
  }
  for (const inner of index.trace.functions) {
    const isNamed = inner !== range && encloses(range, inner) && !isCallback(inner);
    if (!isNamed || inner.endLine === inner.line || inner.line === range.line) continue;
    for (let line = inner.line; line <= inner.endLine; line++) byLine.set(line, 'inner');
  }
  return (line) => byLine.get(line) ?? 'ran';
}
