import { isObject } from '../../base/realms.js';
import { orUndefined } from '../../base/reflect.js';
import { isModule } from '../../print/detect/detector.js';
import { decisiveTerms } from '../explain/decisive.js';
import type { Failure } from '../../model/failure.js';
import type { RunnerOutput } from '../failure/build.js';
import { ReportPrinter } from '../../print/printer.js';
import type { Site } from '../../site/decode.js';
import { decodeLocals, wordsIn } from '../../site/locals.js';
import { flatten, type Term } from '../../site/term.js';

/** Gives facts, each of one or more lines, or declines with none. */
export type Cause = (context: CauseContext) => string[];

/** A shorter text may be in the report by chance. */
const RECOGNISABLE = 8;
/** Bytes as numbers leave their text to be said. */
const BYTES = /^\w*(Buffer|Array)\(\d+\) \[/;
/** One value may take this share of the limit `lines`. */
const SHARE_OF_LINES = 0.25;

/** What a report has said so far, and how it prints a fact. */
export class FactContext {
  /** Prints in fewer lines than the report's own. */
  readonly printer: ReportPrinter;
  /** Given where the report follows another library's message, and so leaves more out. */
  readonly output: RunnerOutput | undefined;
  /** Whether the runner or the report has a diff of objects, or of texts with several lines. */
  hasDiff: boolean;
  /** How many facts have been left out because that diff says more. */
  leftToDiff = 0;
  /** The source that the runner's code frame is known to show. */
  quoted = '';
  /** The responses that have been told of, under whichever name. */
  readonly responses = new Set<object>();
  #said = '';
  readonly #saidNames = new Set<string>();

  constructor({ settings, secrets }: ReportPrinter, output?: RunnerOutput) {
    const lines = Math.ceil(settings.limits.lines * SHARE_OF_LINES);
    this.printer = new ReportPrinter(
      { ...settings, limits: { ...settings.limits, lines } },
      secrets,
    );
    this.output = output;
    this.hasDiff = !!output?.hasDiff;
  }

  /** Takes note of all that a draft says. */
  markShown({ values, variables, explanations, context }: Failure): void {
    const inCallbacks = explanations.flatMap(({ diagram }) => diagram?.values ?? []);
    for (const { source, shown, remark } of [...values, ...inCallbacks]) {
      if (!remark && !BYTES.test(shown)) this.addIfNew(source, shown);
    }
    for (const { source, shown } of variables) this.addIfNew(source, shown);
    for (const text of [...explanations.map(({ text }) => text), ...context]) {
      this.#said += squash(text);
      // An explanation has more room, so the same list may be cut elsewhere in a fact.
      const listed = /^(.+?) is \[/.exec(text)?.[1];
      if (listed) this.#saidNames.add(listed);
    }
  }

  /** Takes note of what is said of `name`. `false` if the report has that already. */
  addIfNew(name: string, shown: string): boolean {
    // An address is known from a request's URL too, and an object's text from its `toString()`.
    const text = squash(shown).replace(/^'(https?:.*)'$|^[\w$]+\(('.{16,}')\)$/, '$1$2');
    const isKnown =
      this.#saidNames.has(name) ||
      this.#said.includes(text.length >= RECOGNISABLE ? text : squash(`${name} is ${shown}`));
    this.#saidNames.add(name);
    this.#said += text;
    return !isKnown;
  }

  /** Whether an object prints as no more than the text that the code frame shows it made from. */
  isAsDeclared(shown: string): boolean {
    const text = /^[\w$]+\('(.*)'\)$/.exec(shown)?.[1];
    return !!text && this.quoted.replace(/["`]/g, "'").includes(`('${text}'`);
  }

  /** A function, a module, a mock or the environment is no cause, and is not worth a line. */
  isData(value: unknown): boolean {
    if (!isObject(value)) return typeof value !== 'function';
    return !this.printer.secrets.labelOf?.(value) && !orUndefined(() => isModule(value));
  }
}

/** A failed check as the causes see it. */
export class CauseContext extends FactContext {
  readonly site: Site;
  /** The conditions that decided, without the `&&`, `||` and `!` that join them. */
  readonly verdicts: Term[];
  /** Those, and every part of them that has a value. Outer before inner. */
  readonly deciding: Term[];

  constructor(draft: Failure, site: Site, printer: ReportPrinter, output?: RunnerOutput) {
    super(printer, output);
    this.site = site;
    this.quoted = decodeLocals(site)
      .declarations.filter(({ line = 0 }) => output && line >= output.firstQuotedLine)
      .map(({ text }) => text)
      .join('\n');
    this.verdicts = verdictsOf(site, !!draft.threw);
    this.deciding = flatten(this.verdicts).filter((term) => term.state === 'known');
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
