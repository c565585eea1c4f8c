// The one way from a failed call to a `Failure`, for checks and upgraded assertions alike: join the
// site with its slots, find the secrets, print the values, add the causes, and mask what is left.
import type { Entry } from '../../base/entry.js';
import { orUndefined } from '../../base/reflect.js';
import type { Explanation, FailedCheck, Failure } from '../../model/failure.js';
import type { Printer } from '../../model/printer.js';
import type { Evaluation } from '../../model/profile.js';
import type { Causes } from '../../model/settings.js';
import { printerForAnyRelease } from './compatible-printer.js';
import type { ReportPrinter } from '../../print/printer.js';
import { currentTest, scopeChain } from '../../scope/scope.js';
import { decodeSite, type Site } from '../../site/decode.js';
import { type CallNote, wasSkipped } from '../../site/term.js';
import { examine } from './examine.js';
import { findSecrets } from './find-secrets.js';
import { outlineFailure, writeMessage } from './outline.js';
import { scrub } from './scrub.js';
import { setUpHint } from './set-up-hint.js';

/** What a runner prints of another library's failure, which an addition does not say again. */
export interface RunnerOutput {
  title: string;
  /** With its diff. */
  message: string;
  /** Whether there is a diff of objects, or of texts with several lines. */
  hasDiff: boolean;
  /** Where its code frame begins. `Infinity` if it has none. */
  firstQuotedLine: number;
}

/** The export `causes`. It comes through the settings, so that a bundle can go without it. */
export interface CauseFinder extends Causes {
  /** Adds the causes to a draft, and cuts what they make needless. */
  addTo(draft: Failure, site: Site, printer: ReportPrinter, output?: RunnerOutput): void;
  /** Notes the two sides of a failed comparison, which editors show next to each other. */
  noteSides(failure: Failure, site: Site, printer: ReportPrinter): void;
  /** Gives those sides to the failure's error. An earlier release's `causes` lacks it. */
  attachSides?(error: FailedCheck): void;
}

/** The step between a draft with its values, and the masking of it. */
export type Refine = (draft: Failure, site: Site, printer: ReportPrinter) => Failure;

export function buildFailure(
  evaluation: Evaluation,
  entry: Entry,
  refine: Refine = addCauses,
): Failure {
  const site = decodeSite(evaluation.site, evaluation.slots, evaluation.results);
  const printer = printerForAnyRelease();
  if (site) findSecrets(site, printer.secrets);
  else for (const argument of evaluation.note?.args ?? []) printer.meet(argument);

  // Another library's error has the diagram in its message, which the user's tests may compare.
  const showsValues = site && !site.textOnly && site.kind !== 'addsToMessage';
  const draft = printer.write(() => {
    const failure = draftFailure(evaluation, site, printer);
    return showsValues ? refine(failure, site, printer) : failure;
  });
  // After the values, which a message function might change.
  const message = writeMessage(evaluation.message, (value) =>
    printer.write(() => printer.print(value)),
  );
  if (message) draft.message = message;

  const failure = scrub(draft, printer.secrets);
  if (showsValues && site.kind !== 'addsAtFailure')
    causeFinder(printer)?.noteSides(failure, site, printer);
  if (!site && !evaluation.needsNoSite)
    failure.explanations.push({
      text: `This call was not transformed. To see its values, ${setUpHint()}`,
    });
  const caller = site?.inHelper ? currentTest()?.calledFrom(entry) : undefined;
  if (caller) failure.context.push(caller);
  return failure;
}

export function addCauses(
  draft: Failure,
  site: Site,
  printer: ReportPrinter,
  output?: RunnerOutput,
): Failure {
  causeFinder(printer)?.addTo(draft, site, printer, output);
  return draft;
}

function causeFinder({ settings }: Printer): CauseFinder | undefined {
  return settings.causes as CauseFinder | undefined;
}

function draftFailure(evaluation: Evaluation, site: Site | undefined, printer: Printer): Failure {
  const failure = outlineFailure(evaluation, site);
  if (site && site.kind !== 'addsToMessage' && site.kind !== 'addsAtFailure')
    failure.kind = site.kind;
  if (evaluation.threw) failure.threw = true;
  if (site?.textOnly) return failure;

  if (site) addValues(failure, site, printer);
  else if (!evaluation.reason) failure.explanations.push(...withoutSite(evaluation, printer));
  const reason = evaluation.reason?.(printer, site?.roots.map((root) => root.source) ?? []);
  if (reason) failure.explanations.push({ text: reason });
  if (!evaluation.textOnly)
    failure.context = scopeChain()
      .reverse()
      .flatMap((scope) => scope.describe?.(printer) ?? []);
  return failure;
}

function addValues(failure: Failure, site: Site, printer: Printer): void {
  const { roots } = site;
  const wasFalse = !failure.threw && failure.kind !== 'unreachable';
  // Only another library's matcher knows what its arguments should have been, so each stands alone.
  const examined =
    site.kind === 'addsAtFailure'
      ? roots.map((root) => {
          const truth = root.state === 'known' ? !!root.value : undefined;
          return examine([root], truth, printer, roots.some(wasSkipped));
        })
      : [examine(roots, wasFalse ? false : undefined, printer, failure.threw)];
  failure.values = examined.flatMap(({ values }) => values);
  failure.explanations.push(...examined.flatMap(({ explanations }) => explanations));
  failure.variables = site.variables.map(([source, value]) => ({
    source,
    shown: printer.print(value, source),
  }));
}

/** What a call that was not transformed can still say. */
function withoutSite(
  { kind, results: [value], note }: Evaluation,
  printer: Printer,
): Explanation[] {
  const texts = [];
  if (kind === 'unwrap' || (kind === 'unreachable' && value !== undefined)) {
    texts.push(`The value is ${printer.print(value)}.`);
  }
  const last: CallNote | undefined = note;
  const said = orUndefined(() => last?.explainWithoutSite?.(printer));
  if (said) texts.push(said);
  return texts.map((text) => ({ text }));
}
