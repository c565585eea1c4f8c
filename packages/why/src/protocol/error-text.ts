import { inspect } from 'node:util';
import type { ErrorText } from './run.js';

const LONGEST_SIDE = 20_000;

/** For a runner that hands over the error itself, or a copy with the same properties. */
export function errorText(thrown: unknown): ErrorText {
  if (typeof thrown !== 'object' || thrown === null) return { message: String(thrown), stack: '' };
  const error = thrown as Partial<Error> & { showDiff?: boolean };
  const { name = 'Error', message = inspect(error), stack } = error;
  const fromStack = typeof stack === 'string' && stack.includes(message) && headOf(stack);
  return {
    // What an adapter adds may be in the stack alone.
    message: fromStack && fromStack.includes(message.trim()) ? fromStack : `${name}: ${message}`,
    stack: String(stack ?? ''),
    ...(error.showDiff === false ? {} : sidesOf(error)),
  };
}

/** What stands before the frames of a stack. */
export function headOf(stack: string): string {
  return stack
    .slice(0, stack.search(/\n\s+at .*(:\d+:\d+|\(<anonymous>)\)?( \{)?$|$(?![^])/m))
    .trimEnd();
}

export function sidesOf(comparison: unknown): Pick<ErrorText, 'actual' | 'expected'> {
  const { actual, expected } = Object(comparison) as { actual?: unknown; expected?: unknown };
  if (actual === undefined && expected === undefined) return {};
  return { actual: sideText(actual), expected: sideText(expected) };
}

function sideText(value: unknown): string {
  const options = { depth: 8, compact: false, sorted: true, customInspect: false };
  return (typeof value === 'string' ? value : inspect(value, options)).slice(0, LONGEST_SIDE);
}
