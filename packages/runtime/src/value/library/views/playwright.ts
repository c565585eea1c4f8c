import { classNames, readOriginal } from '../../../base/reflect.js';
import type { View } from '../../type.js';

type Ask = (method: string) => unknown;

/** By class. None of these methods waits for the browser. */
const SUMMARIES: Record<string, (ask: Ask) => Pick<View, 'inner' | 'holder' | 'text'>> = {
  Page: (ask) => ({ inner: ask('url') }),
  Frame: (ask) => ({ inner: ask('url') }),
  Locator: (ask) => ({ text: String(ask('toString')) }),
  Request: (ask) => ({ holder: { method: ask('method'), url: ask('url') } }),
  Response: (ask) => ({ holder: { status: ask('status'), url: ask('url') } }),
  APIResponse: (ask) => ({ holder: { status: ask('status'), url: ask('url') } }),
  ConsoleMessage: (ask) => ({ holder: { type: ask('type'), text: ask('text') } }),
};

/** One of these tells Playwright's objects from others of the same class name. */
const MARKS = ['_guid', '_apiName', '_selector', '_initializer', '_event'];

/** Playwright's objects, whose properties are all the plumbing of its connection to the browser. */
export function playwrightView(value: object): View | undefined {
  if (!MARKS.some((key) => Object.hasOwn(value, key))) return undefined;
  // Its bundler renames classes, as in `_Page` and `Response2`.
  const name = String(classNames(value)[0]).replace(/^_|\d+$/g, '');
  if (!Object.hasOwn(SUMMARIES, name)) return undefined;
  const ask: Ask = (method) =>
    readOriginal(value as Record<string, () => unknown>, method)?.call(value);
  return { name, holder: {}, hasInternals: true, ...SUMMARIES[name]?.(ask) };
}
