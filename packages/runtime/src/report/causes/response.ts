// An HTTP response of any library: what was asked, and the body.
import { isObject } from '../../base/realms.js';
import { isKind } from '../../value/type-of.js';
import { partsOf } from '../../value/view.js';
import { fact, textOf } from './fact.js';
import { propertiesOf, valueAt } from './properties.js';
import { bodyStartOf, isPlaywrightResponse } from './response-body.js';
import type { FactContext } from './context.js';

const BODIES = ['text', 'payload', 'data', 'body'];
/** Where fetch, axios, supertest, Fastify's `inject` and Node keep the request. */
const REQUESTS = [[], ['config'], ['request'], ['raw', 'req'], ['req']];

const STATUSES = ['status', 'statusCode'];

export function isResponse(value: object, properties = propertiesOf(value)): boolean {
  if (isPlaywrightResponse(value)) return true;
  return typeof statusOf(properties) === 'number' && isObject(properties.get('headers'));
}

/** `read` has the keys that the condition itself shows. */
export function responseFacts(
  context: FactContext,
  name: string,
  response: object,
  read: unknown[],
): string[] {
  const properties = propertiesOf(response);
  const hasRead = (...keys: string[]): boolean => keys.some((key) => read.includes(key));
  // The body of a good response has no part in a wrong header.
  const isOfOtherPart = read.length > 0 && !hasRead(...STATUSES, 'ok', ...BODIES);
  if (context.output && isOfOtherPart && Number(statusOf(properties)) < 400) return [];

  if (context.responses.has(response)) return [];
  context.responses.add(response);

  const request = requestOf(response);
  const status = hasRead(...STATUSES) ? '' : String(statusOf(properties));
  const answer = request
    ? `${name} answers ${context.printer.words(request)}${status && ` with ${status}`}`
    : status && `${name} has the status ${status}`;
  return [
    ...(hasRead(...BODIES) ? [] : bodyFacts(context, name, response, properties)),
    ...(answer && context.addIfNew(name, answer) ? [answer] : []),
    ...(hasRead('headers') ? [] : headerFacts(context, name, response, properties)),
  ];
}

function bodyFacts(
  context: FactContext,
  name: string,
  response: object,
  properties: Map<string, unknown>,
): string[] {
  const key = BODIES.find((body) => isContent(properties.get(body)));
  if (key) return fact(context, `${name}.${key}`, properties.get(key));
  const { bytes = [], isWhole } = bodyStartOf(response) ?? {};
  const text = textOf(Uint8Array.from(bytes));
  const wording = isWhole ? {} : { verb: 'starts with', brief: true };
  return text ? fact(context, `The body of ${name}`, text, wording) : [];
}

/** A check cannot wait for the body of a fetch `Response`, so its headers are all that tells of it. */
function headerFacts(
  context: FactContext,
  name: string,
  response: object,
  properties: Map<string, unknown>,
): string[] {
  const headers = properties.get('headers');
  if (!isObject(headers)) return [];
  if (context.output) {
    const location = valueAt(headers, ['location']);
    return location ? fact(context, 'The header location', location) : [];
  }
  const isTelling = isKind(response, 'host') && partsOf(headers, 1).length > 0;
  return isTelling ? fact(context, `${name}.headers`, headers, { brief: true }) : [];
}

function statusOf(properties: Map<string, unknown>): unknown {
  return properties.get('status') ?? properties.get('statusCode');
}

/** Anything else is a stream, which reading would use up. */
function isContent(body: unknown): boolean {
  return (typeof body === 'string' && body !== '') || isKind(body, 'plain', 'Array', 'bytes');
}

/** The method and the URL, of a response or of a client's error. */
export function requestOf(response: object): string | undefined {
  const properties = propertiesOf(response);
  if (isPlaywrightResponse(response)) properties.set('method', response.request?.().method());
  for (const path of REQUESTS) {
    const at = (key: string): unknown =>
      path.length > 0 ? valueAt(response, [...path, key]) : properties.get(key);
    const [method, url] = [at('method'), at('url') || at('path')];
    if (typeof url !== 'string' || url === '') continue;
    return typeof method === 'string' ? `${method.toUpperCase()} ${url}` : url;
  }
  return undefined;
}
