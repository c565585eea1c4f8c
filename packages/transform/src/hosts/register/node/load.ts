// Rewrites files as Node loads them, in its ES module hooks and its CommonJS loader.
import type { LoadFnOutput, LoadHookContext } from 'node:module';
import { fileURLToPath } from 'node:url';
import { overrideSource } from './source-override.js';
import { explainOnce } from './rewrite-file.js';
import type { Settings } from './settings.js';

/** The built file whose frames stand under each CommonJS module as it loads. */
export const HOOKS_FILE = fileURLToPath(import.meta.url);

const REFUSED =
  'another loader refuses the rewritten text, as ts-node/esm does when it checks types, so ' +
  'checkmust/register leaves this file and its like as they are, and their failures show no ' +
  'values. To see them, turn type checking off in that loader, or use tsx.';

type Next = (url: string, context: LoadHookContext) => LoadFnOutput | Promise<LoadFnOutput>;

/** Serves as a synchronous hook and as an asynchronous one, by returning what `next` returns. */
export function loadHook(
  url: string,
  context: LoadHookContext,
  next: Next,
  settings: Settings,
): ReturnType<Next> {
  // With a type, as in `with { type: 'text' }`, the file is imported as data.
  if (!url.startsWith('file:') || context.importAttributes?.type) return next(url, context);
  // Playwright on Node 20 first asks for a file under this name, and keeps what it compiles then.
  const path = fileURLToPath(url).replace(/\.esm\.preflight$/, '');
  const isCommonJs = !!context.format?.startsWith('commonjs');
  const override = overrideSource(path, isCommonJs, settings);
  if (!override) return next(url, context);
  const finish = (loaded: LoadFnOutput): LoadFnOutput => {
    const { source } = loaded;
    // Without a source, the file goes on to the CommonJS loader.
    if (!source) return loaded;
    return {
      ...loaded,
      source: override.finish(
        typeof source === 'string' ? source : new TextDecoder().decode(source),
      ),
    };
  };
  let loaded: ReturnType<Next> | undefined;
  try {
    // Node's own reader takes a source from the context, and so does not go to the disk.
    loaded = next(
      url,
      isCommonJs ? context : ({ ...context, source: override.text } as LoadHookContext),
    );
    // A loader around ours may read the file once ours is done. No user's code runs in this thread.
    return loaded instanceof Promise
      ? loaded.then(finish).finally(() => setImmediate(() => override.end()))
      : finish(loaded);
  } catch {
    // A loader in the hooks' thread cannot be asked beforehand. If the fault is the user's, it comes
    // again, and now speaks of their text.
    override.end();
    const plain = next(url, { ...context, source: undefined } as LoadHookContext);
    explainOnce(path, REFUSED);
    return plain;
  } finally {
    if (!(loaded instanceof Promise)) override.end();
  }
}

interface CommonJsModule {
  load: (this: CommonJsModule, filename: string) => void;
  _compile: (this: CommonJsModule, code: string, ...rest: unknown[]) => unknown;
}

export function hookCommonJs(prototype: object, settings: Settings): void {
  const modules = prototype as CommonJsModule;
  const { load } = modules;
  modules.load = function (filename) {
    const override = overrideSource(filename, true, settings);
    if (!override) return load.call(this, filename);
    const { _compile: compile } = this;
    // The override must be over before the module's own code runs.
    this._compile = function (code, ...rest) {
      override.end();
      return compile.call(this, override.finish(code), ...rest);
    };
    try {
      load.call(this, filename);
    } finally {
      override.end();
    }
  };
}
