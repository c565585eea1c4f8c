// Adds to a report what a person would otherwise log before running the test again. Each cause
// looks at the terms that decided and may decline; they get the report's spare lines in turn.
import { orUndefined } from '../../base/reflect.js';
import type { CauseFinder, RunnerOutput } from '../failure/build.js';
import type { DiagramValue, Failure } from '../../model/failure.js';
import type { Causes } from '../../model/settings.js';
import { cutLines } from '../../print/cut.js';
import { detectSecrets } from '../../print/detect/detector.js';
import { isLexerToken } from '../../print/detect/lexer-token.js';
import type { ReportPrinter } from '../../print/printer.js';
import { format } from '../render/format.js';
import type { Site } from '../../site/decode.js';
import { decodeLocals } from '../../site/locals.js';
import { installLibraryTypes } from '../../value/library/install.js';
import { bufferTexts } from './buffer-texts.js';
import { comparedAsText } from './compared-as-text.js';
import { showWhereObjectsDiffer } from './differing-objects.js';
import { nearestInDocument } from './dom-query.js';
import { mockCalls } from './mock-calls.js';
import { owningObjects, receivers } from './owning-objects.js';
import { howToSeeRedacted } from './redacted.js';
import { type Cause, CauseContext } from './context.js';
import { attachSides, noteSides } from './side-by-side.js';
import { triedElements } from './tried-elements.js';
import { trim } from './trim.js';
import { declarations, otherLocals } from './variables.js';

/** What is likeliest to be the cause comes first. */
const CAUSES: Cause[] = [
  comparedAsText,
  bufferTexts,
  mockCalls,
  nearestInDocument,
  triedElements,
  owningObjects,
  receivers,
  declarations,
  otherLocals,
];

/** A report aims at this many lines fewer than the limit `lines`, which makes 25. */
const BELOW_LIMIT = 5;
/** However long the rest of the report is. */
const FEWEST_LINES = 10;
const FEWEST_IN_ADDITION = 4;

function addTo(draft: Failure, site: Site, printer: ReportPrinter, output?: RunnerOutput): void {
  findSecretsAround(site, printer);
  const context = new CauseContext(draft, site, printer, output);
  orUndefined(() => showWhereObjectsDiffer(draft, context, printer));
  orUndefined(() => trim(draft, context));
  context.markShown(draft);
  if (output) context.markShown({ ...draft, values: shownByLibrary(site, printer) });
  const hint = howToSeeRedacted(draft, context);

  const used = format(draft, { style: 'diagram', color: false }).split('\n').length;
  const fewest = output ? FEWEST_IN_ADDITION : FEWEST_LINES;
  let room = Math.max(fewest, printer.settings.limits.lines - BELOW_LIMIT - used);
  for (const cause of CAUSES) {
    // A cause is a bonus: the report must appear without it.
    const facts = room > 1 ? (orUndefined(() => cause(context)) ?? []) : [];
    if (facts.length === 0) continue;
    const text = cutLines(facts.join('\n'), room - 1);
    draft.explanations.push({ text });
    room -= text.split('\n').length + 1;
  }
  draft.explanations.push(...hint);
}

/** An addition leaves out the arguments themselves, and no cause is to bring them back. */
function shownByLibrary({ roots }: Site, printer: ReportPrinter): DiagramValue[] {
  return roots
    .filter(({ state }) => state === 'known')
    .map(({ source, value, anchor }) => ({ source, shown: printer.print(value), at: anchor }));
}

/** If there are any, the draft is made again. */
function findSecretsAround(site: Site, printer: ReportPrinter): void {
  const { secrets } = printer;
  for (const { name, value } of decodeLocals(site).values) {
    if (secrets.hasSecretName(value, name)) secrets.add(value, name);
    else secrets.meet(value);
  }
}

function makeCauses(): CauseFinder {
  installLibraryTypes();
  return { name: 'causes', isHarmless: isLexerToken, detectSecrets, addTo, noteSides, attachSides };
}

/**
 * Makes reports show causes outside a test too: what an object says about itself, and where a
 * variable came from. They then hold more of the program's data.
 *
 * @example
 * configure({ causes });
 */
export const causes: Causes = /* @__PURE__ */ makeCauses();
