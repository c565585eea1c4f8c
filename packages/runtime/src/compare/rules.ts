import { type Class, isInstance } from '../base/realms.js';
import type { Pattern } from './place.js';
import type { Margins } from './tolerance.js';

/** The options, checked and parsed. */
export interface Rules {
  patterns: Pattern[] | undefined;
  classes: Class[] | undefined;
  anyOrder: boolean;
  margins: Margins | undefined;
  ignoreCase: boolean;
  omitEmpty: boolean;
  compare: ((got: unknown, want: unknown) => boolean | undefined) | undefined;
  /** Got may have more than want. */
  partial: boolean;
}

export const STRICT: Rules = {
  patterns: undefined,
  classes: undefined,
  anyOrder: false,
  margins: undefined,
  ignoreCase: false,
  omitEmpty: false,
  compare: undefined,
  partial: false,
};

export function hasIgnoredClass(value: unknown, { classes }: Rules): boolean {
  return !!classes && classes.some((type) => isInstance(value, type));
}

/** Through upper case, so that `ß` meets `SS`. */
export function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase();
}
