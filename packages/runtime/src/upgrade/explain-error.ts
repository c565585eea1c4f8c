// What there is to say about an error that has failed a test, from the throws that the test noted.
import { isObject } from '../base/realms.js';
import { orUndefined, peek } from '../base/reflect.js';
import type { Failure } from '../model/failure.js';
import type { ErrorExplanation, FailedTest, NotedThrow } from '../model/scope.js';
import { buildFailure } from '../report/failure/build.js';
import { format, formatBody } from '../report/render/format.js';
import { currentSettings } from '../scope/current-settings.js';
import { runInScope } from '../scope/scope.js';
import { decodeSite, type Site } from '../site/decode.js';
import { additionTo } from './addition.js';
import { warnOfChanges } from './changes.js';
import { isAssertionError, isCopyOf, isMadeAt, isMadeElsewhere } from './origin.js';
import { argumentThrew } from './repeats.js';

export function explainError(error: unknown, test: FailedTest): ErrorExplanation {
  const own = throwsOf(error, test);
  // A helper that gives up may throw an error of its own, with the last one as its cause.
  const cause = own.length === 0 && isObject(error) ? peek(error, 'cause') : undefined;
  const candidates = cause ? throwsOf(cause, test) : own;
  if (candidates.length === 0) candidates.push(...rejectionsOf(error, test));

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
  const errors = [
    ...new Set(throws.filter(({ way }) => way !== 'later').map(({ error }) => error)),
  ];
  const same = errors.includes(caught) ? [caught] : errors.filter((one) => isCopyOf(one, caught));
  return same.map((one) => throws.filter(({ error, way }) => error === one && way !== 'later'));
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
  const failure = buildFailure({ ...call, kind: 'assert' }, textFor, additionTo(error));
  // The runner has named the test and the place, and has its own style and colours.
  const style = currentSettings().style === 'list' ? 'list' : 'diagram';
  return formatBody(warned(failure), currentSettings({ style }));
}
