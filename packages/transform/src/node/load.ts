// Rewrites files as Node loads them, in its ES module hooks and its CommonJS loader.
import { readFileSync } from 'node:fs';
import type { LoadFnOutput, LoadHookContext } from 'node:module';
import { fileURLToPath } from 'node:url';
import { printWarning } from '../diagnostics.js';
import { fileToRewrite } from '../hosts/files.js';
import type { ResolvedOptions } from '../options.js';
import { rewrite } from '../hosts/text/rewrite.js';
import { lend } from './lend.js';

/** One file on its way through the other loaders, which see the rewritten text in its place. */
interface Loan {
  text: string;
  /** Takes what the other loaders made, and mends it if they found the file on disk after all. */
  settle(loaded: string): string;
  end(): void;
}

// In two parts: source-map-support would take the whole for the map of our own built file.
const INLINE_MAP = ['//# sourceMappingURL', 'data:application/json;base64,'].join('=');

// One file can pass several times: through both loaders, or under several URLs.
const loans = new Map<string, Loan>();
const warned = new Set<string>();

function startLoan(path: string, options: ResolvedOptions): Loan | undefined {
  if (fileToRewrite(path.replaceAll('?', '_')) === undefined) return undefined;
  const running = loans.get(path);
  if (running) return { ...running, end: () => undefined };
  let original: string;
  try {
    original = readFileSync(path, 'utf8');
  } catch {
    // Another loader may know this file, and if none does, Node says so.
    return undefined;
  }
  const result = rewrite(
    original,
    path,
    options,
    warned.has(path) ? () => undefined : printWarning,
  );
  if (!result) return undefined;
  warned.add(path);
  // A map that the file already has still fits its lines, since they have not moved.
  const map = Buffer.from(JSON.stringify(result.map)).toString('base64');
  const hasMap = /^\/\/# sourceMappingURL=/m.test(original);
  const text = hasMap ? result.code : [result.code, INLINE_MAP + map, ''].join('\n');
  const withoutBom = (code: string): string => code.replace(/^\uFEFF/, '');
  const giveBack = lend(path, text);
  const loan: Loan = {
    text,
    settle: (loaded) => (withoutBom(loaded) === withoutBom(original) ? text : loaded),
    end() {
      if (loans.get(path) === loan && loans.delete(path)) giveBack();
    },
  };
  loans.set(path, loan);
  return loan;
}

type Next = (url: string, context: LoadHookContext) => LoadFnOutput | Promise<LoadFnOutput>;

/** Serves as a synchronous hook and as an asynchronous one, by returning what `next` returns. */
export function loadHook(
  url: string,
  context: LoadHookContext,
  next: Next,
  options: ResolvedOptions,
): ReturnType<Next> {
  const loan = url.startsWith('file:') ? startLoan(fileURLToPath(url), options) : undefined;
  if (!loan) return next(url, context);
  const settle = (loaded: LoadFnOutput): LoadFnOutput => {
    const { source } = loaded;
    // Without a source, the file goes on to the CommonJS loader.
    if (!source) return loaded;
    return {
      ...loaded,
      source: loan.settle(typeof source === 'string' ? source : new TextDecoder().decode(source)),
    };
  };
  let loaded: ReturnType<Next> | undefined;
  try {
    // Node's own reader takes a source from the context, and so does not go to the disk.
    const isCommonJs = context.format?.startsWith('commonjs');
    loaded = next(
      url,
      isCommonJs ? context : ({ ...context, source: loan.text } as LoadHookContext),
    );
    // A loader around ours may read the file once ours is done. No user's code runs in this thread.
    return loaded instanceof Promise
      ? loaded.then(settle).finally(() => setImmediate(() => loan.end()))
      : settle(loaded);
  } finally {
    if (!(loaded instanceof Promise)) loan.end();
  }
}

interface CommonJsModule {
  load: (this: CommonJsModule, filename: string) => void;
  _compile: (this: CommonJsModule, code: string, ...rest: unknown[]) => unknown;
}

export function hookCommonJs(prototype: object, options: ResolvedOptions): void {
  const modules = prototype as CommonJsModule;
  const { load } = modules;
  modules.load = function (filename) {
    const loan = startLoan(filename, options);
    if (!loan) return load.call(this, filename);
    const { _compile: compile } = this;
    // The loan must be over before the module's own code runs.
    this._compile = function (code, ...rest) {
      loan.end();
      return compile.call(this, loan.settle(code), ...rest);
    };
    try {
      load.call(this, filename);
    } finally {
      loan.end();
    }
  };
}
