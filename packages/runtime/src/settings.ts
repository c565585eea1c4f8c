import type { Failure } from './failure/failure.js';
import { environment, hostProcess } from './host.js';
import { scopeChain } from './scope/scope.js';
import { state } from './state.js';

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
}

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
  /** Values to mask wherever they turn up, filled in while one report is built. */
  secrets: Set<unknown>;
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
const VERBOSE_LIMITS: Limits = {
  depth: 20,
  items: 1000,
  length: 20_000,
  lines: 2000,
  differences: 500,
  failures: 1000,
};

export function currentSettings(overrides: Configuration = {}): Settings {
  const scoped = scopeChain().flatMap((scope) => scope.configuration ?? []);
  const layers = [...state.configurations, ...scoped.reverse(), overrides];
  const get = <Key extends keyof Configuration>(key: Key): Configuration[Key] =>
    layers.findLast((layer) => layer[key] !== undefined)?.[key];
  const terminal = hostProcess()?.stderr;
  const verbose = get('verbose') ?? isOn(environment('CHECKMUST_VERBOSE'));
  const limits = layers.reduce<Limits>(
    (merged, layer) => ({ ...merged, ...layer.limits }),
    verbose ? VERBOSE_LIMITS : LIMITS,
  );
  return {
    onFailure: get('onFailure'),
    style: get('style') ?? environment('CHECKMUST_STYLE') ?? 'diagram',
    color: get('color') ?? wantsColor(terminal?.isTTY),
    width: get('width') ?? ((terminal?.isTTY && terminal.columns) || 100),
    verbose,
    limits,
    redact: get('redact'),
    secrets: new Set(),
  };
}

function isOn(value: string | undefined): boolean {
  return !!value && !/^(0|false)$/.test(value);
}

/** `FORCE_COLOR` wins over `NO_COLOR`, as it does in Node. */
function wantsColor(isTerminal = false): boolean {
  const forced = environment('FORCE_COLOR');
  if (forced) return isOn(forced);
  return isTerminal && !environment('NO_COLOR') && environment('TERM') !== 'dumb';
}
