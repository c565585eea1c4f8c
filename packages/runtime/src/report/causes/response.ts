// An HTTP response of any library: what was asked, and the body, if that has been read already.
import { isObject } from '../../base/realms.js';
import { isKind } from '../../value/type-of.js';
import { partsOf } from '../../value/view.js';
import { fact } from './fact.js';
import { propertiesOf, valueAt } from './properties.js';
import type { CauseContext } from './context.js';

const BODIES = ['text', 'payload', 'data', 'body'];
/** Where fetch, axios, supertest, Fastify's `inject` and Node keep the request. */
const REQUESTS = [[], ['config'], ['request'], ['raw', 'req'], ['req']];

export function isResponse(properties: Map<string, unknown>): boolean {
  return typeof statusOf(properties) === 'number' && isObject(properties.get('headers'));
}

/** `read` has the keys that the condition itself shows. */
export function responseFacts(
  context: CauseContext,
  name: string,
  response: object,
  read: unknown[],
): string[] {
  const properties = propertiesOf(response);
  const hasRead = (...keys: string[]): boolean => keys.some((key) => read.includes(key));
  const key = hasRead(...BODIES)
    ? undefined
    : BODIES.find((body) => isContent(properties.get(body)));
  const body = key ? fact(context, `${name}.${key}`, properties.get(key)) : [];

  const request = requestOf(response, properties);
  const status = hasRead('status', 'statusCode') ? '' : String(statusOf(properties));
  const answer = request
    ? `${name} answers ${context.printer.words(request)}${status && ` with ${status}`}`
    : status && `${name} has the status ${status}`;
  const answers = answer && context.addIfNew(name, answer) ? [answer] : [];
  // Where the body cannot be shown, the headers are all that tells of it.
  const headers = properties.get('headers') as object;
  const hasHeaders =
    isKind(response, 'host') && !hasRead('headers') && partsOf(headers, 1).length > 0;
  const described = hasHeaders ? fact(context, `${name}.headers`, headers, { brief: true }) : [];
  return [...body, ...answers, ...described];
}

function statusOf(properties: Map<string, unknown>): unknown {
  return properties.get('status') ?? properties.get('statusCode');
}

/** Anything else is a stream, which reading would use up. */
function isContent(body: unknown): boolean {
  return (typeof body === 'string' && body !== '') || isKind(body, 'plain', 'Array', 'bytes');
}

function requestOf(response: object, properties: Map<string, unknown>): string | undefined {
  for (const path of REQUESTS) {
    const at = (key: string): unknown =>
      path.length > 0 ? valueAt(response, [...path, key]) : properties.get(key);
    const [method, url] = [at('method'), at('url') || at('path')];
    if (typeof url !== 'string' || url === '') continue;
    return typeof method === 'string' ? `${method.toUpperCase()} ${url}` : url;
  }
  return undefined;
}
