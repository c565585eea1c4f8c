import type { Settings } from './settings.js';

/** A user's string with its secrets replaced. */
export interface MaskedText {
  readonly text: string;
  /** Where in the user's string the character at `index` of `text` was. */
  originalIndex(index: number): number;
}

/**
 * The only way from a value to text. Each report has one, which knows the secrets met in that
 * report and keeps them out of all that it returns.
 */
export interface Printer {
  readonly settings: Settings;
  /** One line where that fits the width, otherwise several. `name` is what the value was read as. */
  print(value: unknown, name?: unknown): string;
  /** On one line of at most `columns`. */
  brief(value: unknown, columns: number): string;
  /** A name for an object that shows nothing of its contents, or none where it would say nothing. */
  label(value: object, withSize: boolean): string | undefined;
  /** A user's words without quotes, safe for a terminal. */
  words(text: string): string;
  /** A string to search in, or to take apart for a diff. Escaping it is left to the caller. */
  mask(text: string): MaskedText;
  /** Whether to say nothing of this value, found under this key or name. */
  isSecret(value: unknown, key?: unknown): boolean;
  /** Looks through a value for secrets, which are then masked wherever else they turn up. */
  meet(value: unknown): void;
  /** The same printer, for text that has less room. */
  withWidth(width: number): Printer;
}
