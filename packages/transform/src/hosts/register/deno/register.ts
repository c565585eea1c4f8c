// Rewrites a project's files as Deno loads them, and asks for no permission.
import { existsSync } from 'node:fs';
import Module, { type LoadFnOutput, type LoadHookContext } from 'node:module';
import { fileURLToPath } from 'node:url';
import { environment } from '../../../../../runtime/src/base/environment.js';
import { printWarning } from '../../../base/diagnostics.js';
import { entryWarnings } from '../../../base/option-entries.js';
import { isProjectSource } from '../../files.js';
import { projectOptions, registerOnce } from '../options.js';
import type { ResolvedOptions } from '../../../base/options.js';
import { isDenosOutput, rewriteLoaded } from './rewrite-loaded.js';

declare const Deno: {
  mainModule: string;
  permissions: {
    querySync(wanted: { name: 'read'; path: string } | { name: 'env'; variable: string }): {
      state: string;
    };
  };
};

type Load = (url: string, context: LoadHookContext) => LoadFnOutput;

interface Hooks {
  registerHooks?: (hooks: { load: (...args: [...Parameters<Load>, Load]) => LoadFnOutput }) => void;
}

const TOO_OLD = 'This Deno has no module.registerHooks, so failures show no values. Use Deno 2.9.';

/** A project without node_modules has its packages in Deno's cache, as `npm/registry/name/version`. */
const NPM_CACHE = /^.*\/npm\/(?=[^/]+\/checkmust\/\d[^/]*\/dist\/)/.exec(import.meta.url)?.[0];

/** A result without a source makes Deno load the file as if there were no hooks. */
const LEFT_TO_DENO: LoadFnOutput = { format: undefined, shortCircuit: true };

/** The files that `deno test` looks for, and leaves out of its coverage. */
const TEST_FILE = /[/_.]test\.[cm]?[jt]sx?$|\/__tests__\//;

export function registerInDeno(): void {
  const { registerHooks } = Module as Hooks;
  if (!registerHooks) return printWarning(TOO_OLD);
  registerOnce(readOptions, (options) => {
    if (mayRead(options.root ?? '.')) entryWarnings(options).forEach(printWarning);
    const coverage = mayMeasureCoverage();
    registerHooks({
      load(url, context, next) {
        // `next` would give the compiled code of a file that is imported as data.
        if (/^(text|bytes)$/.test(context.importAttributes?.type ?? '')) return LEFT_TO_DENO;
        return rewriteModule(url, next(url, context), options, coverage);
      },
    });
  });
}

function readOptions(): ResolvedOptions {
  const options = projectOptions((path) => mayRead(path) && existsSync(path));
  return { ...options, testFunctions: [...options.testFunctions, 'Deno.test'] };
}

/** Trying would not do: in a terminal, Deno stops to ask the user. */
function mayRead(path: string): boolean {
  return Deno.permissions.querySync({ name: 'read', path }).state === 'granted';
}

/** Only this variable tells of `--coverage`. Where it may not be read, any test run could have that flag. */
function mayMeasureCoverage(): boolean {
  const variable = 'DENO_COVERAGE_DIR';
  return Deno.permissions.querySync({ name: 'env', variable }).state === 'granted'
    ? !!environment(variable)
    : TEST_FILE.test(Deno.mainModule);
}

function rewriteModule(
  url: string,
  loaded: LoadFnOutput,
  options: ResolvedOptions,
  coverage: boolean,
): LoadFnOutput {
  const isPackage = !!NPM_CACHE && url.startsWith(NPM_CACHE);
  if (!url.startsWith('file:') || isPackage || !loaded.source) return loaded;
  const path = fileURLToPath(url);
  if (!isProjectSource(path)) return loaded;
  const text =
    typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source);
  // Deno applies V8's offsets to the file on disk, or to the compiled code that it keeps when it loads
  // a file by itself. So a file that counts is not rewritten, and if it is compiled, is left to Deno.
  if (coverage && !TEST_FILE.test(url)) return isDenosOutput(text, path) ? LEFT_TO_DENO : loaded;
  const source = rewriteLoaded(text, path, options);
  return source === undefined ? loaded : { ...loaded, source };
}
