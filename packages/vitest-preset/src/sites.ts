import { isSite } from '../../runtime/src/site/head.js';
import type { TestDescription } from '../../transform/src/plan/rewrites/expectations.js';

/** The start of a site, read without decoding its terms. */
export function placeOf(site: unknown): { file: string; tag: string } | undefined {
  if (!isSite(site)) return undefined;
  const [, , tag = '', file = ''] = site.split(';', 4);
  return { file: decodeURIComponent(file), tag };
}

export function readDescription(json: string): TestDescription {
  return JSON.parse(json) as TestDescription;
}
