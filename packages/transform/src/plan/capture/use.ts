import type { Scope } from '../analyze/scope.js';

/** What the expression around a part does with it. */
export interface Use {
  scope: Scope;
  /** `true`: store it whatever it is. `false`: do not store it, only the parts inside. */
  store?: boolean | undefined;
  /** Its truth decides the truth of the check. */
  decides?: boolean;
  /** An explanation may need it even if it is a literal. */
  compared?: boolean;
  /** It is an item of a list with commas. */
  loose?: boolean;
  shorthand?: string;
  awaited?: boolean;
}
