// A value beside every line is hard to read, so a listing says each thing once.
import type { CallId, ValueId } from '../trace/format.js';
import type { ListedLine } from './listing.js';
import type { Note } from './notes.js';
import type { TraceIndex } from './trace-index.js';

/**
 * The notes to show on each of these lines of a call. What the reader has already is left out: a
 * literal, an argument, or a value that one of the lines above has shown under the same name.
 */
export function withoutRepeats(index: TraceIndex, call: CallId, lines: ListedLine[]): Note[][] {
  const { parameters } = index.functionOf(call);
  const known = new Map(index.call(call).arguments.map((value, at) => [parameters[at], value]));

  return lines.map(({ notes, text }) => {
    const result = /(?: = |^\s*return )(.*?)[;,]?\s*$/.exec(text)?.[1] ?? '';
    return notes.filter((note) => {
      if (!('value' in note) || note.kind === 'added') return true;
      if (!('name' in note)) return !isLiteral(index, note.value, result);
      const [isKnown, isCopy] = [note.name, result].map((name) => known.get(name) === note.value);
      known.set(note.name, note.value);
      if (note.kind === 'read') return !isKnown && !isOutcome(index, note.name, note.value, notes);
      return !isCopy && !isLiteral(index, note.value, result);
    });
  });
}

function isLiteral(index: TraceIndex, value: ValueId, source: string): boolean {
  const { parts, text } = index.value(value);
  if (!parts) return source.replaceAll('"', "'") === text;
  return parts.length === 0 && (source === '[]' || source === '{}');
}

/** Whether an operand is a call whose result the line has anyway, as its truth or as what it added. */
function isOutcome(index: TraceIndex, name: string, value: ValueId, notes: Note[]): boolean {
  const { text } = index.value(value);
  return (
    name.endsWith(')') &&
    notes.some((note) =>
      note.kind === 'condition'
        ? String(note.holds) === text
        : note.kind === 'added' && note.value === value,
    )
  );
}
