// Turns one failed evaluation into plain data. Values are printed here, before they can change.
import type { Entry } from '../base/entry.js';
import { orUndefined } from '../base/reflect.js';
import { isThenable } from '../base/thenable.js';
import type { Explanation, Failure } from '../model/failure.js';
import type { Note } from '../model/note.js';
import type { Printer } from '../model/printer.js';
import { ReportPrinter } from '../print/printer.js';
import { currentTest, scopeChain } from '../scope/scope.js';
import { decodeSite, type Site } from '../site/decode.js';
import { causeFinder } from './cause-finder.js';
import { examine } from './examine.js';
import { findSecrets } from './find-secrets.js';
import { scrub } from './scrub.js';

/** What a failed call knows. */
export interface Evaluation {
  kind: Failure['kind'];
  /** The condition's value; got and want for a comparison. */
  results: unknown[];
  message?: unknown;
  site: unknown;
  slots: unknown[];
  /** The note of the last predicate, for a call that was not transformed. */
  note?: Note | undefined;
  threw?: true;
  /** The reason of a call that has no condition to examine. `sources` has its arguments' text. */
  reason?: (printer: Printer, sources: string[]) => string | undefined;
  /** The call is at home in untransformed code, and needs no advice on setting up. */
  needsNoSite?: true;
  /** The call has no site, and was compiled in a mode that captures no values. */
  textOnly?: boolean;
}

const NOT_TRANSFORMED = `This call was not transformed. To see its values, set up one of:
  checkmust/vitest, checkmust/babel, checkmust/typescript (ts-patch)
  checkmust/unplugin, node --import checkmust/register (both work with TypeScript 7)`;

export function buildFailure(evaluation: Evaluation, entry: Entry): Failure {
  const site = decodeSite(evaluation.site, evaluation.slots, evaluation.results);
  const printer = new ReportPrinter();
  if (site) findSecrets(site, printer.secrets);
  else for (const argument of evaluation.note?.args ?? []) printer.meet(argument);

  // Another library's error has the diagram in its message, which the user's tests may compare.
  const showsValues = site && !site.textOnly && site.kind !== 'upgraded';
  const finder = showsValues ? causeFinder(printer.settings) : undefined;
  const draft = printer.write(() => {
    const failure = draftFailure(evaluation, site, printer);
    if (site) finder?.addTo(failure, site, printer);
    return failure;
  });
  // After the values, which a message function might change.
  const message = writeMessage(evaluation.message, printer);
  if (message) draft.message = message;

  const failure = scrub(draft, printer.secrets);
  if (site) finder?.noteSides(failure, site, printer);
  if (!site && !evaluation.needsNoSite) failure.explanations.push({ text: NOT_TRANSFORMED });
  const caller = site?.inHelper ? currentTest()?.calledFrom(entry) : undefined;
  if (caller) failure.context.push(caller);
  return failure;
}

function draftFailure(evaluation: Evaluation, site: Site | undefined, printer: Printer): Failure {
  const { results, threw } = evaluation;
  const scopes = scopeChain().reverse();
  const failure: Failure = {
    kind: site && site.kind !== 'upgraded' && site.kind !== 'foreign' ? site.kind : evaluation.kind,
    tag: site?.tag ?? '',
    file: site?.file ?? '',
    line: site?.line ?? 0,
    column: site?.column ?? 0,
    source: site?.text.slice(site.roots[0]?.start, site.roots.at(-1)?.end ?? 0) ?? '',
    text: site?.text ?? '',
    values: [],
    path: scopes.flatMap((scope) => scope.name ?? []),
    variables: [],
    context: [],
    explanations: [],
    ...(threw && { threw }),
  };
  if (results.length === 1 && isThenable(results[0])) {
    failure.explanations.push({ text: 'The condition is a promise. Add await.' });
  }
  if (site?.textOnly) return failure;

  if (site) addValues(failure, site, printer);
  else if (!evaluation.reason) failure.explanations.push(...withoutSite(evaluation, printer));
  const reason = evaluation.reason?.(printer, site?.roots.map((root) => root.source) ?? []);
  if (reason) failure.explanations.push({ text: reason });
  if (!evaluation.textOnly)
    failure.context = scopes.flatMap((scope) => scope.describe?.(printer) ?? []);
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
  // Only compiled code can tell a predicate in the condition from one that ran just before it.
  const said = orUndefined(() => note?.explain([], printer));
  if (said)
    texts.push(`The last predicate to run, which may be no part of this check, says:\n${said}`);
  return texts.map((text) => ({ text }));
}

/** A number is no message: it is the index that `forEach(must)` passes. */
function writeMessage(message: unknown, printer: ReportPrinter): string | undefined {
  if (typeof message === 'number') return undefined;
  let given = message;
  try {
    if (typeof message === 'function') given = (message as () => unknown)();
  } catch (error) {
    return printer.write(() => `(the message function threw ${printer.print(error)})`);
  }
  if (typeof given === 'string' || given === undefined) return given;
  return printer.write(() => printer.print(given));
}
