// The values to show beside the source: outcomes, and the operands that decided them.
import type { CallId, Range, Site, StepId, ValueId } from '../trace/format.js';
import { groupBy, type TraceIndex } from './trace-index.js';

export type Note =
  | { kind: 'read' | 'wrote' | 'added'; name: string; value: ValueId }
  | { kind: 'returned' | 'callback-returned' | 'threw' | 'caught'; value: ValueId }
  | { kind: 'condition'; holds: boolean }
  /** `starts` has the first step of each round. `uncounted` says that a limit left rounds out. */
  | {
      kind: 'round';
      round: number;
      rounds: number;
      starts: StepId[];
      loop: Range;
      uncounted: boolean;
    }
  | { kind: 'waiting' };

export interface PlacedNote {
  line: number;
  note: Note;
}

/** Where a site has several of the steps, the last one counts. */
export function notesOf(index: TraceIndex, steps: StepId[]): PlacedNote[] {
  const latest = new Map(steps.map((step) => [index.step(step).site, step]));
  const kept = [...latest.values()].sort((a, b) => a - b);
  const byStatement = groupBy(kept, (step) => index.siteOf(step).statement);
  return kept.flatMap((step) => {
    const { line, statement } = index.siteOf(step);
    return notesAt(index, step, byStatement.get(statement) ?? []).map((note) => ({ line, note }));
  });
}

/** Marks the statement at which a call ended with an error, unless that is a `throw` with its own note. */
export function throwNote(index: TraceIndex, call: CallId): PlacedNote[] {
  const { outcome, result } = index.call(call);
  if (outcome !== 'threw' || result === undefined) return [];
  const sites = index.stepsOf(call).map((step) => index.siteOf(step));
  const statement = sites.findLast(({ kind }) => kind === 'statement');
  if (!statement || sites.at(-1)?.kind === 'throw') return [];
  return [{ line: statement.line, note: { kind: 'threw', value: result } }];
}

/** `siblings` are the steps of the same statement. */
function notesAt(index: TraceIndex, step: StepId, siblings: StepId[]): Note[] {
  const site = index.siteOf(step);
  const { value, call, site: id } = index.step(step);
  if (site.kind === 'await') return index.trace.waiting.includes(step) ? [{ kind: 'waiting' }] : [];
  if (value === undefined) return [];
  const name = index.sourceOf(site);
  const { type } = index.value(value);
  const read = (): Note[] =>
    isWorthShowing(index, step, siblings) ? [{ kind: 'read', name, value }] : [];

  switch (site.kind) {
    case 'operand':
      return read();
    case 'change':
      return changesOf(index, step, siblings);
    case 'write':
      return isExpectedFunction(index, value) ? [] : [{ kind: 'wrote', name, value }];
    case 'condition': {
      const when = siblings
        .map((other) => index.siteOf(other))
        .find(({ kind, condition }) => kind === 'branch' && condition === id)?.when;
      const operand = isCompound(name) ? [] : read();
      if (isOperandOfLogic(index, site) || when === undefined || when === 'case') return operand;
      return [
        { kind: 'condition', holds: when === 'true' },
        ...(type === 'boolean' ? [] : operand),
      ];
    }
    case 'return':
      // A constructor's result is recorded at its closing brace.
      return name === '}'
        ? []
        : [{ kind: index.hostOf(call) === call ? 'returned' : 'callback-returned', value }];
    case 'throw':
      return [{ kind: 'threw', value }];
    case 'catch':
      return [{ kind: 'caught', value }];
    default:
      return [];
  }
}

/** Of an object that a call changed, only what is new: an element at its end, or a few properties. */
function changesOf(index: TraceIndex, step: StepId, siblings: StepId[]): Note[] {
  const name = index.sourceOf(index.siteOf(step));
  const value = index.step(step).value as ValueId;
  const { type, identity, parts = [], omitted } = index.value(value);
  const before = siblings
    .flatMap((other) => (other < step ? (index.step(other).value ?? []) : []))
    .map((id) => index.value(id))
    .find((earlier) => earlier.identity === identity)?.parts;
  const fresh = parts.filter(([key, part], at) => {
    const earlier = key === null ? before?.[at] : before?.find(([other]) => other === key);
    return earlier?.[1] !== part;
  });
  const [first] = fresh;
  if (
    type === 'array' &&
    !omitted &&
    first &&
    first === parts[before?.length ?? -1] &&
    fresh.length === 1
  ) {
    return [{ kind: 'added', name, value: first[1] }];
  }
  const hasLost = before?.some(([key]) => !parts.some(([other]) => other === key));
  if (type !== 'object' || !before || hasLost) return [{ kind: 'wrote', name, value }];
  return fresh
    .slice(0, 2)
    .map(([key, part]) => ({ kind: 'wrote', name: `${name}.${key}`, value: part }));
}

/** What stands before `&&`, `||`, `??` or `?` is a condition to the trace, but an operand to a reader. */
function isOperandOfLogic(index: TraceIndex, { file, end }: Site): boolean {
  return /^[\s)]*(&&|\|\||\?(?!\.))/.test(index.file(file).text.slice(end, end + 100));
}

/** Whether an expression is made of operands that are shown themselves, as `a > b` and `!a` are. */
function isCompound(source: string): boolean {
  let outside = source;
  for (let last = ''; last !== outside;) {
    [last, outside] = [outside, outside.replace(/\([^()]*\)|\[[^[\]]*\]/g, '')];
  }
  return /^!|[<>=&|]|\?\?| (in|instanceof) /.test(outside);
}

/** What `table[key]` finds for a key such as `constructor`. */
const INHERITED = /^\[Function: (Object|toString|toLocaleString|valueOf|hasOwnProperty)\]$/;

/** A function's name says no more than the source does, unless a lookup came upon it by accident. */
export function isExpectedFunction(index: TraceIndex, id: ValueId): boolean {
  const { type, text } = index.value(id);
  return type === 'function' && !INHERITED.test(text);
}

/** An operand is left out where it has no short name, or another value says as much. */
function isWorthShowing(index: TraceIndex, step: StepId, siblings: StepId[]): boolean {
  const site = index.siteOf(step);
  const value = index.step(step).value as ValueId;
  const { type, text } = index.value(value);
  const source = index.sourceOf(site);
  const isReceiver = /^\s*\??\./.test(index.file(site.file).text.slice(site.end, site.end + 40));
  const isEnumMember =
    type === 'string' && /^[A-Z]/.test(source) && source.endsWith(`.${text.slice(1, -1)}`);
  if (isExpectedFunction(index, value) || (type === 'object' && isReceiver) || isEnumMember)
    return false;
  if (site.endLine > site.line || (type === 'object' && source.startsWith('new '))) return false;
  return !siblings.some((other) => {
    const around = index.siteOf(other);
    if (around.kind === 'condition') {
      const isNegation = around.start === site.start - 1 && around.end === site.end;
      return isNegation && type === 'boolean' && !isOperandOfLogic(index, around);
    }
    if (around.kind === 'change') return index.sourceOf(around) === source;
    const isResult = around.kind === 'write' || around.kind === 'return';
    return isResult && index.step(other).value === value && source.endsWith(')');
  });
}
