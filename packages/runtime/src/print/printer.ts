import { classNames, orUndefined } from '../base/reflect.js';
import type { MaskedText, Printer } from '../model/printer.js';
import type { Settings } from '../model/settings.js';
import { currentSettings } from '../scope/current-settings.js';
import { isKind } from '../value/type-of.js';
import { viewOf } from '../value/view.js';
import { cutLines, shorten } from './cut.js';
import { Layout } from './layout.js';
import { Masked } from './mask.js';
import { Secrets } from './secrets.js';

/** Levels printed, whatever the limits. */
const DEEPEST = 50;
/** The depth to try next, at most, for a value that took too many lines. */
const FOLDED = 8;
/** A custom inspect method may come up with a new secret each time. */
const MOST_DRAFTS = 3;

export class ReportPrinter implements Printer {
  constructor(
    readonly settings: Settings = currentSettings(),
    readonly secrets = (settings.detectSecrets?.(settings) as Secrets | undefined) ??
      new Secrets(settings),
  ) {}

  /** Runs `draft` again if it met a new secret, since what it had written before may hold that too. */
  write<Result>(draft: (printer: Printer) => Result): Result {
    for (let drafts = 1; ; drafts++) {
      const known = this.secrets.count;
      const result = draft(this);
      if (this.secrets.count === known || drafts === MOST_DRAFTS) return result;
    }
  }

  print(value: unknown, name?: unknown): string {
    const { limits } = this.settings;
    // Folding the deepest levels keeps the outline of a value, which cutting its end would lose.
    for (let depth = Math.min(limits.depth, DEEPEST); ; depth = Math.min(depth - 1, FOLDED)) {
      const text = this.#layout(depth).value(value, name);
      const kept = cutLines(text, limits.lines);
      if (kept === text || depth <= 1) return kept;
    }
  }

  brief(value: unknown, columns: number): string {
    return shorten(this.withWidth(Infinity).print(value), columns);
  }

  label(value: object, withSize: boolean): string | undefined {
    return orUndefined(() => {
      const { size, name = classNames(value)[0] ?? 'Object' } = viewOf(value);
      if (name === 'Object' || name.endsWith('Function')) return undefined;
      const isShort = (name === 'RegExp' || name === 'Date') && isKind(value, name);
      if (isShort) return this.print(value);
      return this.words(withSize && size !== undefined ? `${name}(${size})` : name);
    });
  }

  words(text: string): string {
    return this.#layout(0).text(text);
  }

  mask(text: string): MaskedText {
    const whole = { start: 0, end: text.length };
    return new Masked(text, this.secrets.has(text) ? [whole] : this.secrets.spansIn(text));
  }

  isSecret(value: unknown, key?: unknown): boolean {
    return this.secrets.has(value, key);
  }

  meet(value: unknown): void {
    this.secrets.meet(value);
  }

  withWidth(width: number): Printer {
    return new ReportPrinter({ ...this.settings, width }, this.secrets);
  }

  #layout(depth: number): Layout {
    return new Layout(this.settings, this.secrets, depth);
  }
}

/** Writes a text that is no part of a failed check's report, with a printer of its own. */
export function withPrinter(draft: (printer: Printer) => string): string {
  return new ReportPrinter().write(draft);
}

/** One value by itself, as an error's message names it. */
export function show(value: unknown): string {
  return withPrinter((printer) => printer.print(value));
}
