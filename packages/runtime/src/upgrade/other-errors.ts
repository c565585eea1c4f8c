// What a test knows of errors beside the assertion that failed it: one that a function threw or did
// not throw, one that was swallowed, and the properties of one that ended the test.
import { isObject } from '../base/realms.js';
import { orUndefined, peek } from '../base/reflect.js';
import { isThenable } from '../base/thenable.js';
import type { FailedTest, NotedThrow } from '../model/scope.js';
import { indent, wasCut } from '../print/cut.js';
import { originOf } from '../print/error-origin.js';
import { sourceLabel } from '../print/source-label.js';
import type { FactContext } from '../report/causes/context.js';
import { COLOUR, fact, outputLines } from '../report/causes/fact.js';
import { propertiesOf } from '../report/causes/properties.js';
import { isResponse, requestOf, responseFacts } from '../report/causes/response.js';
import { state } from '../scope/state.js';
import { decodeSite, type Site } from '../site/decode.js';
import { MEANT_TO_BE_CAUGHT } from '../site/flags.js';
import { wordsIn } from '../site/locals.js';
import { flatten } from '../site/term.js';
import { isKind } from '../value/type-of.js';
import { hasStack, isAssertionError, isMadeAt } from './origin.js';

const OF_THROWING = /\b(to(Not)?Throw\w*|throws?|doesNotThrow)\b/;
const RETURNS_PROMISE =
  'The function returns a promise, and a rejection is no throw. Await the promise with `rejects`.';

/** What each promise under `.resolves` or `.rejects` was rejected with. */
export const rejections = new WeakMap<object, unknown>();

/** What a function returned that should have thrown. */
export function returnedValue(
  context: FactContext,
  error: unknown,
  test: FailedTest,
  site?: Site,
): string[] {
  const noted = test.throws.findLast(({ way, site: encoded }) => {
    const place = way === 'returned' && decodeSite(encoded, [], []);
    return (
      !!place &&
      (site ? place.line === site.line && place.column === site.column : isMadeAt(error, place))
    );
  });
  const wantsThrow =
    !!site && OF_THROWING.test(site.text) && !/\b(not|rejects|resolves)\b/.test(site.text);
  const tested = wantsThrow && site.roots[0]?.value;
  const value = noted?.slots?.[0];
  if ([value, tested].some(isAsyncFunction) || isThenable(value)) return [RETURNS_PROMISE];
  if (noted && test.printsCodeFrame) context.quoted = decodeSite(noted.site, [], [])?.text ?? '';
  return value === undefined ? [] : fact(context, 'The function', value, { verb: 'returned' });
}

function isAsyncFunction(value: unknown): boolean {
  return typeof value === 'function' && peek(value, Symbol.toStringTag) === 'AsyncFunction';
}

/** Where an error comes from that the assertion caught, and did not want. */
export function unwantedError(
  { printer, output }: FactContext,
  { actual }: NotedThrow,
  site: Site,
  test: FailedTest,
): string[] {
  const tested = site.roots[0]?.value;
  const isHeld = isKind(actual, 'Error') && !site.roots.some(({ value }) => value === actual);
  if (isHeld && test.printsProperties) return [];
  const thrown = isHeld ? actual : isObject(tested) && rejections.get(tested);
  const origin = originOf(thrown);
  if (!origin || origin.includes(`${site.file}:${site.line}:`)) return [];
  // Jest quotes the stack for some matchers.
  return output?.message.includes(origin) ? [] : [`The error comes from ${printer.words(origin)}`];
}

/** The engine quotes the rewritten call, in which a slot such as `v2` stands for the receiver. */
export function slotInMessage({ printer }: FactContext, error: unknown, site: Site): string[] {
  const message = isObject(error) && peek(error, 'message');
  if (typeof message !== 'string') return [];
  const [, slot = '', method = ''] = /^(\w+\d)\.([\w$]+) is not a function/.exec(message) ?? [];
  const receiver = flatten(site.roots)
    .filter(({ kind, name, state }) => kind === 'method' && name === method && state !== 'known')
    .map(({ operands }) => operands[0])
    .findLast(
      (term) =>
        term?.state === 'known' && typeof peek(Object(term.value) as object, method) !== 'function',
    );
  if (!receiver || wordsIn(site.text).includes(slot)) return [];
  return [`In this message, ${slot} stands for ${printer.words(sourceLabel(receiver.source))}.`];
}

/** More would be the workings of a client or a driver. */
const MOST_PROPERTIES = 5;
/** What runners print anyway, or have added themselves. */
const PLUMBING =
  /^(name|message|stack|stacks|stackStr|nameStr|cause|errors|errno|diff|constructor|to[A-Z]\w*|uncaught|multiple|is[A-Z]\w*Error|log|_.*|VITEST.*)$/;

/** What an error that is no assertion's holds beside its message. */
export function errorProperties(context: FactContext, error: unknown, test: FailedTest): string[] {
  // Without the option, the error of a test that has no check stays as it is.
  if (!state.hasUpgrades || !hasStack(error) || isAssertionError(error) || 'actual' in error)
    return [];
  const response = peek(error, 'response');
  if (isObject(response) && isResponse(response))
    return responseFacts(context, 'error.response', response, []);
  // Vitest keeps only what the `toJSON` of an axios error gives.
  const request = peek(error, 'config') && requestOf(error);
  if (typeof request === 'string') return [`The request was ${context.printer.words(request)}`];

  const isOfRunner = /^ERR_(MOCHA|TEST|CHECKMUST)_/.test(String(peek(error, 'code')));
  if (test.printsProperties || isOfRunner) return [];
  const isNews = ([key, value]: [string, unknown]): boolean => {
    if (PLUMBING.test(key) || value === undefined || value === null || value === '') return false;
    if (typeof value === 'string' || typeof value === 'number')
      return !context.output?.message.includes(String(value));
    if (!isObject(value)) return true;
    return (
      isKind(value, 'bytes') ||
      (isKind(value, 'plain', 'Array') && !wasCut(context.printer.print(value)))
    );
  };
  context.printer.meet(error);
  return [...propertiesOf(error)]
    .filter(isNews)
    .slice(0, MOST_PROPERTIES)
    .flatMap(([key, value]) =>
      fact(context, `error.${context.printer.words(key)}`, value, { key }),
    );
}

const MOST_SWALLOWED = 2;

/** The assertions whose errors the code under test caught, as a server does with a handler's. */
export function swallowedAssertions({ printer }: FactContext, test: FailedTest): string[] {
  const messages = test.caught.flatMap((error) =>
    [error, orUndefined(() => peek(error as object, 'cause'))].map((one) =>
      String(isObject(one) ? peek(one, 'message') : one),
    ),
  );
  const isSwallowed = ([site, message]: [string, string]): boolean =>
    !site.split(';', 2)[1]?.includes(MEANT_TO_BE_CAUGHT) &&
    !messages.some((told) => told.includes(message));
  return [...test.failedAssertions]
    .filter(isSwallowed)
    .flatMap(([encoded, message]) => {
      const site = decodeSite(encoded, [], []);
      if (site?.kind !== 'addsAtFailure') return [];
      const title = `An assertion at ${printer.words(site.file)}:${site.line} failed, but did not end the test`;
      // A library quotes values without their names, and may cut them, so masking could miss one.
      if (wordsIn(site.text).some((word) => printer.secrets.hasSecretName(message, word)))
        return `${title}.`;
      const lines = outputLines(message, printer) ?? [
        printer.words(message.replace(COLOUR, '').trim()),
      ];
      return `${title}:\n${indent(lines.join('\n'))}`;
    })
    .slice(0, MOST_SWALLOWED);
}
