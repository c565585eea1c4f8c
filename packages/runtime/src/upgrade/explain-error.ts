// What there is to say about an error that has failed a test, from the throws that the test noted.
import { isObject } from '../base/realms.js';
import { orUndefined, peek } from '../base/reflect.js';
import type { Failure } from '../model/failure.js';
import type { ErrorExplanation, FailedTest, NotedThrow } from '../model/scope.js';
import { indent } from '../print/cut.js';
import { escapeText } from '../print/escape.js';
import { ReportPrinter } from '../print/printer.js';
import { FactContext } from '../report/causes/context.js';
import { buildFailure } from '../report/failure/build.js';
import { findSecrets } from '../report/failure/find-secrets.js';
import { format, formatBody } from '../report/render/format.js';
import { paragraphs } from '../report/render/style.js';
import { currentSettings } from '../scope/current-settings.js';
import { runInScope } from '../scope/scope.js';
import { decodeSite, type Site } from '../site/decode.js';
import { additionTo } from './addition.js';
import { warnOfChanges } from './changes.js';
import { hasStack, isAssertionError, isCopyOf, isMadeAt, isMadeElsewhere } from './origin.js';
import {
  errorProperties,
  returnedValue,
  slotInMessage,
  swallowedAssertions,
  unwantedError,
} from './other-errors.js';
import { argumentThrew, runnerOutput } from './repeats.js';

export function explainError(error: unknown, test: FailedTest): ErrorExplanation {
  const candidates = candidatesFor(error, test);
  const { addition, remarks } = agreedExplanation(error, candidates, test);
  const others = orUndefined(() => tellOfOtherErrors(error, candidates, test)) ?? '';
  // A timeout in Jest is only a string.
  if (!hasStack(error)) return { remarks: others ? [...remarks, others] : remarks };
  return { addition: paragraphs([addition, indent(others)]), remarks };
}

function tellOfOtherErrors(error: unknown, candidates: NotedThrow[][], test: FailedTest): string {
  const noted = candidates.length === 1 ? candidates[0]?.[0] : undefined;
  const site = noted?.slots && decodeSite(noted.site, noted.slots, []);
  const output = runnerOutput(error, test);
  const printer = runInScope({ parent: noted?.scope ?? test.scope }, () => new ReportPrinter());
  if (site) findSecrets(site, printer.secrets);
  const text = printer.write(() => {
    const context = new FactContext(printer, output);
    const facts = [
      site ? slotInMessage(context, error, site) : [],
      returnedValue(context, error, test, site),
      noted && site ? unwantedError(context, noted, site, test) : [],
      errorProperties(context, error, test),
      error === test.caught[0] ? swallowedAssertions(context, test) : [],
    ];
    return paragraphs(facts.map((lines) => lines.join('\n')));
  });
  return escapeText(text);
}

/** For each noted error that `error` may be, the sites that it passed. */
export function candidatesFor(error: unknown, test: FailedTest): NotedThrow[][] {
  const own = throwsOf(error, test);
  // A helper that gives up may throw an error of its own, with the last one as its cause.
  const cause = own.length === 0 && isObject(error) ? peek(error, 'cause') : undefined;
  const candidates = cause ? throwsOf(cause, test) : own;
  return candidates.length > 0 ? candidates : rejectionsOf(error, test);
}

function agreedExplanation(
  error: unknown,
  candidates: NotedThrow[][],
  test: FailedTest,
): ErrorExplanation {
  // Where it may be any of several errors, only what they all say is sure to be true.
  let agreed: ErrorExplanation | undefined;
  for (const throws of candidates) {
    const explanation = explainThrows(error, throws, test);
    if (agreed && JSON.stringify(explanation) !== JSON.stringify(agreed)) return { remarks: [] };
    agreed = explanation;
  }
  return agreed ?? { remarks: [] };
}

/** For each noted error that `caught` is or may be a copy of, the sites that it passed, inner first. */
function throwsOf(caught: unknown, { throws }: FailedTest): NotedThrow[][] {
  const withErrors = throws.filter(({ way }) => way === 'thrown' || way === 'soft');
  const errors = [...new Set(withErrors.map(({ error }) => error))];
  const same = errors.includes(caught) ? [caught] : errors.filter((one) => isCopyOf(one, caught));
  return same.map((one) => withErrors.filter(({ error }) => error === one));
}

/** To wait on an assertion's promise would count as handling it, so its error is known by its stack. */
function rejectionsOf(caught: unknown, { throws }: FailedTest): NotedThrow[][] {
  const fits = ({ way, site }: NotedThrow): boolean => {
    const decoded = way === 'later' && decodeSite(site, [], []);
    return !!decoded && isMadeAt(caught, decoded);
  };
  return throws.filter(fits).map((noted) => [noted]);
}

function explainThrows(error: unknown, throws: NotedThrow[], test: FailedTest): ErrorExplanation {
  const additions: string[] = [];
  const remarks: string[] = [];
  for (const noted of throws) {
    const { slots, report, scope } = noted;
    const site = slots && decodeSite(noted.site, slots, []);
    const texts = site?.kind === 'addsAtFailure' ? additions : remarks;
    const write = report ?? ((): string | undefined => site && textFor(error, noted, site, test));
    // In its scope, the text has the row of the table and the configuration that the throw had.
    const text = orUndefined(() => runInScope({ parent: scope }, write));
    if (text) texts.push(text);
  }
  return { addition: additions.join('\n\n'), remarks };
}

function textFor(error: unknown, noted: NotedThrow, site: Site, test: FailedTest): string {
  const call = { results: [], site: noted.site, slots: noted.slots ?? [] };
  const warned = (failure: Failure): Failure => warnOfChanges(failure, site, noted, test.moment);
  if (site.kind !== 'addsAtFailure')
    return format(warned(buildFailure({ ...call, kind: 'check', threw: true }, textFor)));

  // The error is that of another assertion, which ran inside the arguments of this one.
  const isAnothers =
    noted.way === 'soft'
      ? test.hasSourceLines && isMadeElsewhere(error, site)
      : argumentThrew(site) && isAssertionError(noted.error);
  if (isAnothers) return '';
  const failure = buildFailure(
    { ...call, kind: 'assert' },
    textFor,
    additionTo(error, runnerOutput(error, test, site)),
  );
  // The runner has named the test and the place, and has its own style and colours.
  const style = currentSettings().style === 'list' ? 'list' : 'diagram';
  return formatBody(warned(failure), currentSettings({ style }));
}
