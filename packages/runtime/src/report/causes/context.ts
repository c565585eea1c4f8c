import { isObject } from '../../base/realms.js';
import { orUndefined } from '../../base/reflect.js';
import { isModule } from '../../print/detect/detector.js';
import { decisiveTerms } from '../explain/decisive.js';
import type { Failure } from '../../model/failure.js';
import { ReportPrinter } from '../../print/printer.js';
import type { Site } from '../../site/decode.js';
import { wordsIn } from '../../site/locals.js';
import { flatten, type Term } from '../../site/term.js';

/** Gives facts, each of one or more lines, or declines with none. */
export type Cause = (context: CauseContext) => string[];

/** A shorter text may be in the report by chance. */
const RECOGNISABLE = 8;
/** One value may take this share of the limit `lines`. */
const SHARE_OF_LINES = 0.25;

/** A failed check as the causes see it, with what its report has said so far. */
export class CauseContext {
  readonly site: Site;
  /** The report follows another library's message, so it has less room and leaves more out. */
  readonly isAddition: boolean;
  /** Prints in fewer lines than the report's own. */
  readonly printer: ReportPrinter;
  /** The conditions that decided, without the `&&`, `||` and `!` that join them. */
  readonly verdicts: Term[];
  /** Those, and every part of them that has a value. Outer before inner. */
  readonly deciding: Term[];
  #said = '';
  readonly #saidNames = new Set<string>();

  constructor(draft: Failure, site: Site, { settings, secrets }: ReportPrinter) {
    const lines = Math.ceil(settings.limits.lines * SHARE_OF_LINES);
    this.site = site;
    this.isAddition = site.kind === 'addsAtFailure';
    this.printer = new ReportPrinter(
      { ...settings, limits: { ...settings.limits, lines } },
      secrets,
    );
    this.verdicts = verdictsOf(site, !!draft.threw);
    this.deciding = flatten(this.verdicts).filter((term) => term.state === 'known');
  }

  /** Takes note of all that a draft says. */
  markShown({ values, variables, explanations, context }: Failure): void {
    const inCallbacks = explanations.flatMap(({ diagram }) => diagram?.values ?? []);
    for (const { source, shown, remark } of [...values, ...inCallbacks]) {
      // Bytes as numbers leave their text to be said.
      if (!remark && !/^\w*(Buffer|Array)\(\d+\) \[/.test(shown)) this.addIfNew(source, shown);
    }
    for (const { source, shown } of variables) this.addIfNew(source, shown);
    for (const text of [...explanations.map(({ text }) => text), ...context])
      this.#said += squash(text);
  }

  /** Takes note of what is said of `name`. `false` if the report has that already. */
  addIfNew(name: string, shown: string): boolean {
    const text = squash(shown);
    const isKnown =
      this.#saidNames.has(name) ||
      this.#said.includes(text.length >= RECOGNISABLE ? text : squash(`${name} is ${shown}`));
    this.#saidNames.add(name);
    this.#said += text;
    return !isKnown;
  }

  /** A function, a module, a mock or the environment is no cause, and is not worth a line. */
  isData(value: unknown): boolean {
    if (!isObject(value)) return typeof value !== 'function';
    return !this.printer.secrets.labelOf?.(value) && !orUndefined(() => isModule(value));
  }

  /** Whether a condition that decided mentions a variable. */
  mentions(name: string): boolean {
    return this.verdicts.some(({ source }) => mentions(source, name));
  }
}

function verdictsOf({ roots, kind }: Site, threw: boolean): Term[] {
  if (threw) return roots;
  // Only another library's matcher knows what its arguments should have been.
  const hasFailed = roots.length === 1 && kind !== 'addsAtFailure';
  return roots.flatMap((root) => {
    const decisive = decisiveTerms(root, !hasFailed && !!root.value);
    return [...decisive].filter((term) => !term.operands.some((operand) => decisive.has(operand)));
  });
}

/** The same value may be laid out in other ways. */
function squash(text: string): string {
  return text.replace(/\s+/g, '');
}

export function mentions(code: string, name: string): boolean {
  return wordsIn(code).includes(name);
}
