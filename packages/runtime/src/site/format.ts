// The contract between compiled code and the runtime. Compiled code outlives the release that made
// it: add to these tables, and never renumber them. docs/site-format.md describes the whole string.

/** The mark that a site starts with; the digit is the format's version. */
export const SITE_MARK = 'cm2;';
/** The first format has no field for locals. */
export const FIRST_MARK = 'cm1;';
/** Starts the lines of a table's rows. */
export const TABLE_MARK = 'cm1;e;';

/** What a site's letter stands for. */
export const SITE_KINDS = {
  c: 'check',
  m: 'must',
  w: 'unwrap',
  r: 'unreachable',
  s: 'assume',
  a: 'assert',
  u: 'addsToMessage',
  x: 'addsAtFailure',
} as const;
export type SiteKind = (typeof SITE_KINDS)[keyof typeof SITE_KINDS];

/** Letters that may follow the kind's. */
export const TEXT_ONLY = 't';
export const IN_HELPER = 'h';

/** Signs that may stand before the name of a local, in this order. */
export const IS_PARAMETER = '(';
export const MAY_CHANGE = '~';

/** The last argument of a call that has no site, where it was compiled to show no values. */
export const TEXT_ONLY_CALL = 'cm1;t';

/** The parts of a condition, in the order that gives each its number. */
export const TERM_KINDS = [
  /** An identifier, or `this`. */
  'name',
  /** A constant, or an array or object literal: the source shows it already. */
  'literal',
  /** `a.b`. Operands: the object. */
  'member',
  /** `a[b]`. Operands: the object, the key. */
  'index',
  /** `f(a)`. Operands: the arguments. */
  'call',
  /** `a.f(b)`. Operands: the receiver, the key if it is computed, the arguments. */
  'method',
  /** A unary or binary operator that evaluates all its operands. */
  'operator',
  /** `&&`, `||`, `??`, their assignments, and `?:`: some operands may not be evaluated. */
  'branch',
  /** `await a`. Operands: the promise. */
  'await',
  /** An observed function. Its value counts its returns. Operands: parameters, then results. */
  'callback',
  /** A parameter of an observed function. */
  'parameter',
  /** `...a`. Operands: the iterable. */
  'spread',
  /** Anything else. */
  'other',
] as const;
export type TermKind = (typeof TERM_KINDS)[number];

// A term's first number is twice its kind's, plus these.
export const HAS_VALUE = 1;
export const HAS_NOTE = 32;
export const OPTIONAL = 64;

/** Numbers are written five bits to a digit, lowest first; the upper half means "more follows". */
export const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_';
