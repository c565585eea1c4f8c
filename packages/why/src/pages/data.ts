// The pieces of `--json`. They name things by text and place, so that a reader needs no trace.
import { describeValue } from '../analyze/describe-value.js';
import type { ListedLine } from '../analyze/listing.js';
import type { TraceIndex } from '../analyze/trace-index.js';
import type { CallId, Place, Range, ValueId } from '../trace/format.js';

/** It rises when a field is removed or changes its meaning, and not when one is added. */
export const JSON_VERSION = 1;

const VALUE_WIDTH = 500;

/** An answer in both of its forms. */
export interface Page {
  lines(): string[];
  data(): object;
}

export function valueData(index: TraceIndex, value: ValueId | undefined): string | undefined {
  return value === undefined ? undefined : describeValue(index, value, VALUE_WIDTH);
}

export function placeData(index: TraceIndex, { file, line }: Range): Place {
  return { file: index.file(file).path, line };
}

export function callData(index: TraceIndex, id: CallId): object {
  const call = index.call(id);
  const called = index.functionOf(id);
  return {
    call: id,
    function: called.name,
    ...placeData(index, called),
    parent: call.parent,
    arguments: call.arguments.map((value, at) => ({
      name: called.parameters[at],
      value: valueData(index, value),
    })),
    this: valueData(index, call.this),
    outcome: call.outcome,
    result: valueData(index, call.result),
    variables: call.variables?.map(({ name, value }) => ({ name, value: valueData(index, value) })),
  };
}

export function linesData(index: TraceIndex, lines: ListedLine[]): object[] {
  return lines.map(({ line, text, status, notes }) => ({
    line,
    text,
    status,
    notes: notes.map((note) =>
      note.kind === 'round'
        ? { kind: note.kind, round: note.round, rounds: note.rounds, uncounted: note.uncounted }
        : 'value' in note
          ? { ...note, value: valueData(index, note.value) }
          : note,
    ),
  }));
}
