// Editors show `actual` and `expected` side by side, where an error has them.
import type { FailedCheck, Failure } from '../../model/failure.js';
import { cutText } from '../../print/cut.js';
import { ReportPrinter } from '../../print/printer.js';
import type { Site } from '../../site/decode.js';
import type { Term } from '../../site/term.js';
import { unequalSides } from './differing-objects.js';
import { CauseContext } from './context.js';

/** An editor has more room than a terminal, but the error travels between processes. */
const LIMITS_OF_SIDE = { depth: 12, items: 200, length: 20_000, lines: 1000 };
const LONGEST_SIDE = 50_000;

const noted = /* @__PURE__ */ new WeakMap<Failure, { actual: string; expected: string }>();

export function noteSides(failure: Failure, site: Site, printer: ReportPrinter): void {
  const [verdict, ...others] = new CauseContext(failure, site, printer).verdicts;
  const sides = verdict && others.length === 0 && !failure.threw ? sidesOf(verdict) : undefined;
  if (!sides) return;
  const { settings, secrets } = printer;
  // With no width, each part has a line of its own.
  const roomy = new ReportPrinter(
    { ...settings, width: 0, limits: { ...settings.limits, ...LIMITS_OF_SIDE } },
    secrets,
  );
  const write = (value: unknown): string => {
    const areTexts = sides.every((side) => typeof side === 'string');
    const text = areTexts ? roomy.mask(value as string).text : roomy.print(value);
    return cutText(text, LONGEST_SIDE, (kept) => kept);
  };
  const [actual = '', expected = ''] = roomy.write(() => sides.map(write));
  if (actual !== expected) noted.set(failure, { actual, expected });
}

function sidesOf(verdict: Term): unknown[] | undefined {
  const { name, note } = verdict;
  return name === 'equal' && note && !note.result ? note.args.slice(0, 2) : unequalSides(verdict);
}

export function attachSides(error: FailedCheck): void {
  const sides = noted.get(error.failure);
  if (!sides) return;
  // `showDiff` keeps Vitest and Mocha from printing a second diff. Node prints what is enumerable.
  for (const [key, value] of Object.entries({ ...sides, showDiff: false })) {
    Object.defineProperty(error, key, { value, writable: true, configurable: true });
  }
}
