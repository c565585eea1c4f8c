import type { Failure } from './failure.js';

export const STYLES = ['diagram', 'list', 'line', 'plain', 'json'] as const;

/** How a report is written. */
export type Style = (typeof STYLES)[number];

/** How much a report shows. Each is a positive whole number, or `Infinity`. */
export interface Limits {
  /** Levels of nesting printed in a value. */
  depth: number;
  /** Entries printed of one array, object or collection. */
  items: number;
  /** Characters printed of one string. */
  length: number;
  /** Lines printed of one value or diff. */
  lines: number;
  /** Differences listed in one diff. */
  differences: number;
  /** Failed checks shown for one test. */
  failures: number;
}

/** The type of the export `causes`. */
export interface Causes {
  readonly name: 'causes';
  /**
   * Whether a value is harmless, though the built-in rule takes its name for a secret's. Only
   * earlier releases ask, where one shares the realm.
   *
   * @internal
   */
  isHarmless(value: unknown, name: string): boolean;
  /**
   * Makes the `Secrets` of one report. With causes a report shows more, so it has to mask more.
   *
   * @internal
   */
  readonly detectSecrets?: (settings: Settings) => unknown;
}

/** The options of {@link configure}. */
export interface Configuration {
  /** Receives each failed `check`, which then does not throw. Inside a test, the test fails too. */
  onFailure?: (failure: Failure) => void;
  /** Default: `CHECKMUST_STYLE`, or `'diagram'`. */
  style?: Style;
  /** Default: follows the terminal, `NO_COLOR` and `FORCE_COLOR`. */
  color?: boolean;
  /** Columns that a report may fill. Default: the terminal's, or 100. */
  width?: number;
  /** Raises every limit. Default: whether `CHECKMUST_VERBOSE` is set. */
  verbose?: boolean;
  limits?: Partial<Limits>;
  /** Which keys and variable names hold secrets, or `false` to mask nothing. */
  redact?: RegExp | ((key: string) => boolean) | false;
  /** The export `causes`, for reports to show them, or `false`. Default: they do in a test only. */
  causes?: Causes | false;
}

/** What one call of `configure` has set. It brings `format` to a bundle in mode 'text'. */
export interface Layer extends Configuration {
  format?: (failure: Failure) => string;
}

/** Whose diffs to follow. Both have `-` for what was wanted, which Jest paints green and Node red. */
export type DiffStyle = 'jest' | 'node';

/** The configuration in force, with every default filled in. */
export interface Settings {
  onFailure: Configuration['onFailure'];
  /** Unchecked when it comes from the environment. */
  style: string;
  color: boolean;
  width: number;
  verbose: boolean;
  limits: Limits;
  /** `undefined` stands for the built-in rule. */
  redact: Configuration['redact'];
  causes: Causes | undefined;
  /** Set with `causes`, and in a test even where those are turned off. */
  detectSecrets?: Causes['detectSecrets'];
  /** Without one, `-` is what was got. */
  diffStyle: DiffStyle | undefined;
}

/** About one screen for a report. */
export const LIMITS: Limits = {
  depth: 4,
  items: 12,
  length: 200,
  lines: 30,
  differences: 8,
  failures: 10,
};

/** Still finite, since a report must not hang on a huge value. */
export const VERBOSE_LIMITS: Limits = {
  depth: 20,
  items: 1000,
  length: 20_000,
  lines: 2000,
  differences: 500,
  failures: 1000,
};
