// Turns one failed evaluation into plain data. Values are printed here, before they can change.
import type { Entry } from '../../base/entry.js';
import { orUndefined } from '../../base/reflect.js';
import type { Explanation, Failure } from '../../model/failure.js';
import type { Printer } from '../../model/printer.js';
import type { Evaluation } from '../../model/reporter.js';
import { ReportPrinter } from '../../print/printer.js';
import { causesForTests } from '../../scope/current-settings.js';
import { currentTest, scopeChain } from '../../scope/scope.js';
import { decodeSite, type Site } from '../../site/decode.js';
import type { CallNote } from '../../site/term.js';
import { type CauseFinder, causeFinder } from './cause-finder.js';
import { examine } from './examine.js';
import { findSecrets } from './find-secrets.js';
import { outlineFailure, writeMessage } from './outline.js';
import { scrub } from './scrub.js';

const ANY_SET_UP = `set up one of:
  checkmust/babel, checkmust/typescript (ts-patch), checkmust/loader (Next.js)
  checkmust/unplugin, node --import checkmust/register (both work with TypeScript 7)`;

export function buildFailure(evaluation: Evaluation, entry: Entry): Failure {
  const site = decodeSite(evaluation.site, evaluation.slots, evaluation.results);
  const printer = new ReportPrinter();
  if (site) findSecrets(site, printer.secrets);
  else for (const argument of evaluation.note?.args ?? []) printer.meet(argument);

  // Another library's error has the diagram in its message, which the user's tests may compare.
  const showsValues = site && !site.textOnly && site.kind !== 'addsToMessage';
  const finder = showsValues ? causeFinder(printer.settings) : undefined;
  const draft = printer.write(() => {
    const failure = draftFailure(evaluation, site, printer);
    if (site) finder?.addTo(failure, site, printer);
    return failure;
  });
  // After the values, which a message function might change.
  const message = writeMessage(evaluation.message, (value) =>
    printer.write(() => printer.print(value)),
  );
  if (message) draft.message = message;

  const failure = scrub(draft, printer.secrets);
  if (site) finder?.noteSides(failure, site, printer);
  if (!site && !evaluation.needsNoSite) failure.explanations.push(notTransformed());
  const caller = site?.inHelper ? currentTest()?.calledFrom(entry) : undefined;
  if (caller) failure.context.push(caller);
  return failure;
}

function notTransformed(): Explanation {
  const hint = (causesForTests.current as CauseFinder | undefined)?.setUpHint?.() ?? ANY_SET_UP;
  return { text: `This call was not transformed. To see its values, ${hint}` };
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
  const wasFalse = !failure.threw && failure.kind !== 'unreachable';
  const { values, explanations } = examine(
    site.roots,
    wasFalse ? false : undefined,
    printer,
    failure.threw,
  );
  failure.values = values;
  failure.explanations.push(...explanations);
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
