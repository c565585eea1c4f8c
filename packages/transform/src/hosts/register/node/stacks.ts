// Gives the frames of rewritten files the user's columns. Turning Node's source maps on would do that
// too, but would change the frames of every other file that has a map.
import { findSourceMap } from 'node:module';
import { HOOKS_FILE } from './load.js';
import { type Place, positionsIn } from './positions.js';
import { pathOfScript, type Rewritten, rewrittenFiles } from './rewritten.js';
import { TS_NODE } from './ts-node.js';

type Site = NodeJS.CallSite;
type Format = (this: unknown, error: Error, sites: Site[]) => unknown;

const wrappers = new WeakSet<object>();
/** For each site that we made, V8's own: one format may hand its sites on to another. */
const originals = new WeakMap<Site, Site>();

/** An accessor, since source-map-support and its like replace the format without calling the last. */
export function mendStacks(): void {
  let format = wrap(Reflect.get(Error, 'prepareStackTrace'));
  Reflect.defineProperty(Error, 'prepareStackTrace', {
    configurable: true,
    get: () => format,
    set(this: object, value: unknown) {
      if (this === Error) format = wrap(value);
      // A subclass of Error inherits the setter.
      else Object.defineProperty(this, 'prepareStackTrace', { value, ...ASSIGNED });
    },
  });
}

const ASSIGNED = { writable: true, enumerable: true, configurable: true };

function wrap(format: unknown): unknown {
  if (typeof format !== 'function' || wrappers.has(format)) return format;
  const isNodes = format.name === 'ErrorPrepareStackTrace';
  const wrapper: Format = function (error, sites) {
    const nodeMaps = isNodes && process.sourceMapsEnabled;
    const files = rewrittenFiles();
    const mended: Site[] = [];
    for (const given of sites) {
      const site = originals.get(given) ?? given;
      const path = pathOfScript(site.getFileName?.() ?? '');
      const file = files.get(path);
      if (path !== HOOKS_FILE) mended.push(file ? mendSite(site, file, nodeMaps) : site);
    }
    const stack = (format as Format).call(this, error, mended);
    return typeof stack === 'string' && !isNodes ? mendAfterTsNode(stack) : stack;
  };
  wrappers.add(wrapper);
  return wrapper;
}

function mendSite(site: Site, file: Rewritten, nodeMaps: boolean): Site {
  if (file.byTsNode) return site;
  if (nodeMaps && !file.hasOwnMap && findSourceMap(site.getFileName() ?? '')) return site;
  const positions = positionsIn(file);
  const place = { line: site.getLineNumber() ?? 0, column: site.getColumnNumber() ?? 0 };
  // Otherwise another loader has compiled our text, and the frame is in its output.
  if (positions.inCode.offsetOf(place) !== site.getPosition?.()) return site;

  const inSource = positions.sourcePlace(place);
  const changed: Record<PropertyKey, () => unknown> = {
    getLineNumber: () => inSource.line,
    getColumnNumber: () => inSource.column,
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- V8's sites print themselves
    toString: () => withPlace(String(site), inSource),
  };
  const mended = new Proxy(site, {
    get(_, key) {
      if (Object.hasOwn(changed, key)) return changed[key];
      const value: unknown = Reflect.get(site, key);
      return typeof value === 'function' ? (value.bind(site) as unknown) : value;
    },
  });
  originals.set(mended, site);
  return mended;
}

/** TypeScript ignores the map of its input, so ts-node's format stops at the rewritten text. */
function mendAfterTsNode(stack: string): string {
  if (!(TS_NODE in process)) return stack;
  return stack.replace(/^ +at (.*):(\d+):(\d+)\)?$/gm, (text, head: string, line, column) => {
    const file = fileAtEndOf(head);
    if (!file?.byTsNode) return text;
    const place = { line: Number(line), column: Number(column) };
    return withPlace(text, positionsIn(file).sourcePlace(place));
  });
}

/** In a frame, a function's name comes first, and both it and the path may hold spaces and parentheses. */
function fileAtEndOf(text: string): Rewritten | undefined {
  for (const { index } of text.matchAll(/^|(?<=[ (])/g)) {
    const file = rewrittenFiles().get(pathOfScript(text.slice(index)));
    if (file) return file;
  }
  return undefined;
}

/** Puts `place` at the end of a frame's text. */
function withPlace(text: string, { line, column }: Place): string {
  return text.replace(/:\d+:\d+(?=\)?$)/, `:${line}:${column}`);
}
