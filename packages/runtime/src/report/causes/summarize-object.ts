// What an object says about itself: all of it if it is small, or else the properties that tell why.
import { isObject } from '../../base/realms.js';
import { peek } from '../../base/reflect.js';
import type { Printer } from '../../model/printer.js';
import { wasCut } from '../../print/cut.js';
import { sourceLabel } from '../../print/source-label.js';
import type { Term } from '../../site/term.js';
import { isKind } from '../../value/type-of.js';
import { partsOf, viewOf } from '../../value/view.js';
import { fact, textOf } from './fact.js';
import { propertiesOf } from './properties.js';
import { isResponse, responseFacts } from './response.js';
import { hidesBody } from './response-body.js';
import type { CauseContext } from './context.js';

/** Characters of an object that is shown whole. */
const SMALL = 200;
/** In the order of how much they tell. */
const TROUBLE = [
  /^stderr$/,
  /^(err|errors?|issues|problems|violations|failures?|reasons?|cause|signal|timedOut)$|(Errors?|Reasons?)$/,
  /^(shortMessage|message|msg|details?|warnings)$|^(?!status).*Message$/,
];

/** Under such a key `true` reports trouble. Under others it is a setting, as in `exitOnError`. */
const TROUBLE_FLAG = /^([a-z]+|timedOut|(is|has|had)[A-Z]\w*)$/;

/** `read` has the keys that the condition itself shows. */
export function summarizeObject(context: CauseContext, holder: Term, read: unknown[]): string[] {
  const value = holder.value as object;
  const name = sourceLabel(holder.source);
  const properties = propertiesOf(value);
  if (context.output && isKind(value, 'Error') && read.includes('message')) {
    // The library has quoted the message, which is most of how an error prints.
    const others = [...properties.keys()].filter(
      (key) => key !== 'name' && !isObject(properties.get(key)),
    );
    return [
      ...troublesOf(context, holder, read),
      ...propertyFacts(context, name, properties, others, read),
    ];
  }
  // A fetch `Response` keeps its body to itself, so a small one has no more to say than a large one.
  if (hidesBody(value)) return responseFacts(context, name, value, read);
  // After a library's message, the rest of a long object matters only where the property is not there.
  const isBeside =
    !!context.output && read.length > 0 && read.every((key) => properties.has(key as string));
  const isLong = (): boolean => context.printer.print(value).includes('\n');
  if (isSmall(value, properties, context.printer) && !(isBeside && isLong())) {
    const saysMore = partsOf(value, read.length + 1).some(([key]) => !read.includes(key));
    return saysMore || read.length === 0 || viewOf(value).text ? fact(context, name, value) : [];
  }
  const troubles = troublesOf(context, holder, read);
  if (troubles.length > 0 || isResponse(value, properties)) return troubles;
  // A program that failed with nothing on `stderr` has mostly said why on `stdout`.
  if (properties.has('stderr')) return propertyFacts(context, name, properties, ['stdout'], read);
  // The first line of a large object seldom has to do with what was read.
  if (context.output) return [];
  return viewOf(value).list && read.length > 0 ? [] : fact(context, name, value, { brief: true });
}

/** Only what an object has to say of something that went wrong. */
export function troublesOf(context: CauseContext, holder: Term, read: unknown[]): string[] {
  const value = holder.value as object;
  const name = sourceLabel(holder.source);
  const properties = propertiesOf(value);
  if (isResponse(value, properties)) return responseFacts(context, name, value, read);
  const candidates = [...properties.keys()].filter(
    (key) => properties.get(key) !== true || TROUBLE_FLAG.test(key),
  );
  const keys = TROUBLE.flatMap((pattern) => candidates.filter((key) => pattern.test(key)));
  return propertyFacts(context, name, properties, [...new Set(keys)], read);
}

function isSmall(value: object, properties: Map<string, unknown>, printer: Printer): boolean {
  const text = printer.withWidth(Infinity).print(value);
  // These would print as numbers, or not at all, where they have the most to say.
  const hasOutput = [...properties.values()].some((part) => isKind(part, 'bytes') && textOf(part));
  const hidesError = properties.get('error') !== undefined && text.includes('error: [Getter]');
  return text.length <= SMALL && !wasCut(text) && !hasOutput && !hidesError;
}

function propertyFacts(
  context: CauseContext,
  name: string,
  properties: Map<string, unknown>,
  keys: string[],
  read: unknown[],
): string[] {
  const texts: string[] = [];
  return keys.flatMap((key) => {
    const value = properties.get(key);
    const text = textOf(value)?.trim();
    // A process's message repeats its output, and its short message repeats its message.
    const repeats = !!text && texts.some((other) => other.includes(text) || text.includes(other));
    if (text) texts.push(text);
    if (read.includes(key) || isBlank(value) || text === '' || repeats) return [];
    return fact(context, `${name}.${context.printer.words(key)}`, value, { key });
  });
}

function isBlank(value: unknown): boolean {
  if (!isObject(value)) return !value;
  // A stream is never read, and its workings tell nothing.
  if (typeof (peek(value, 'pipe') ?? peek(value, 'getReader')) === 'function') return true;
  return isKind(value, 'plain', 'Array', 'Map', 'Set', 'bytes') && partsOf(value, 1).length === 0;
}
