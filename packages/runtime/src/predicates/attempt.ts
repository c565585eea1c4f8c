// One call of a polled function. A check that fails inside it fails the attempt, not the test.
import { orUndefined, peek } from '../base/reflect.js';
import { CheckError } from '../check/check-error.js';
import type { Note } from '../model/note.js';
import type { Printer } from '../model/printer.js';
import type { Scope } from '../model/scope.js';
import { indent } from '../print/cut.js';
import { errorText } from '../print/error-text.js';
import { format } from '../report/render/format.js';
import { runInScope } from '../scope/scope.js';
import { latestNotes } from './define.js';
import { type Ending, laterEndingOf } from './errors.js';

export interface Attempt extends Ending {
  /** Counted from 1. */
  number: number;
  held: boolean;
  /** What the last predicate inside it left. */
  note: Note | undefined;
}

/** Gives `undefined` when `giveUp` settles before `fn` does. */
export async function runAttempt(
  fn: () => unknown,
  number: number,
  giveUp: (ending: Promise<Ending>) => Promise<Ending | undefined>,
): Promise<Attempt | undefined> {
  let failure: CheckError | undefined;
  // Once the attempt is over, a failure that comes late goes to the test.
  const scope: Scope = { take: (error) => latestNotes.has(scope) && !!(failure ??= error()) };
  latestNotes.set(scope, undefined);
  try {
    const settled = await giveUp(laterEndingOf(new Promise((end) => end(runInScope(scope, fn)))));
    if (!settled) return undefined;
    if (settled.failed && isMisuse(settled.value)) throw settled.value;
    const ending = failure ? { failed: true, value: failure } : settled;
    const held = !ending.failed && !!ending.value;
    return { ...ending, number, held, note: latestNotes.get(scope) };
  } finally {
    latestNotes.delete(scope);
  }
}

function isMisuse(error: unknown): boolean {
  return orUndefined(() => peek(error as object, 'code')) === 'ERR_CHECKMUST_USAGE';
}

/** `observed`: the report will show the attempt's diagram, with the explanations that go with it. */
export function describeAttempt(last: Attempt, observed: boolean, printer: Printer): string {
  const { number, failed, value, note } = last;
  const title = `Attempt ${number}`;
  if (failed && value instanceof CheckError) {
    return `${title} failed a check:\n${indent(format(value.failure, { color: false }))}`;
  }
  if (failed) return `${title} threw ${errorText(value, printer)}`;
  if (value === undefined) {
    return `${title} returned undefined, which counts as false. The callback has to return its condition.`;
  }
  if (observed) return '';
  const reason = note?.result === value && note?.explain([], printer);
  return `${title} returned ${printer.print(value)}.${reason ? `\nThe last predicate in it says:\n${reason}` : ''}`;
}
