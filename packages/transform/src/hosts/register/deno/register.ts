// Rewrites a project's files as Deno loads them, and asks for no permission.
import { existsSync } from 'node:fs';
import Module, { type LoadFnOutput, type LoadHookContext } from 'node:module';
import { fileURLToPath } from 'node:url';
import { printWarning } from '../../../base/diagnostics.js';
import { entryWarnings } from '../../../base/option-entries.js';
import { isProjectSource } from '../../files.js';
import { projectOptions } from '../project.js';
import type { ResolvedOptions } from '../../../base/options.js';
import { registerOnce } from '../once.js';
import { rewriteLoaded } from './rewrite-loaded.js';

declare const Deno: {
  permissions: { querySync(wanted: { name: 'read'; path: string }): { state: string } };
};

type Load = (url: string, context: LoadHookContext) => LoadFnOutput;

interface Hooks {
  registerHooks?: (hooks: { load: (...args: [...Parameters<Load>, Load]) => LoadFnOutput }) => void;
}

const TOO_OLD = 'This Deno has no module.registerHooks, so failures show no values. Use Deno 2.9.';

/** As in `import { must } from 'npm:checkmust@^0.1'`. */
const OURS_FROM_NPM = /(?<=['"])npm:\/?checkmust(@[^/'"]+)?(\/kit)?(?=['"])/g;

/** A project without node_modules has its packages in Deno's cache, as `npm/registry/name/version`. */
const NPM_CACHE = /^.*\/npm\/(?=[^/]+\/checkmust\/\d[^/]*\/dist\/)/.exec(import.meta.url)?.[0];

export function registerInDeno(): void {
  const { registerHooks } = Module as Hooks;
  if (!registerHooks) return printWarning(TOO_OLD);
  registerOnce(readOptions, (options) => {
    if (mayRead(options.root ?? '.')) entryWarnings(options).forEach(printWarning);
    registerHooks({ load: (url, context, next) => settle(url, next(url, context), options) });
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

function settle(url: string, loaded: LoadFnOutput, options: ResolvedOptions): LoadFnOutput {
  const isPackage = !!NPM_CACHE && url.startsWith(NPM_CACHE);
  if (!url.startsWith('file:') || isPackage || !loaded.source) return loaded;
  const path = fileURLToPath(url);
  if (!isProjectSource(path)) return loaded;
  const text =
    typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source);
  const modules = [...options.modules, ...(text.match(OURS_FROM_NPM) ?? [])];
  const source = rewriteLoaded(text, path, { ...options, modules });
  return source === undefined ? loaded : { ...loaded, source };
}
