import type { Program } from '@babel/types';
import { ownManifest, ownVersion } from './base/cache-key.js';
import { printWarning } from './base/diagnostics.js';
import { entryWarnings } from './base/option-entries.js';
import { babelSyntax } from './hosts/babel/syntax.js';
import { applyToNodes } from './emit/nodes.js';
import { type Options, resolveOptions } from './base/options.js';
import { isChosen } from './plan/chosen-files.js';
import { plan } from './plan/plan.js';
import { Source } from './base/source.js';

/** The parts of Babel's plugin API and of its `File` that the plugin uses. */
interface Api {
  cache?: { using(key: () => string): unknown };
  addExternalDependency?(path: string): void;
}

interface File {
  code: string;
  opts: {
    filename?: string | null;
    cwd?: string | null;
    plugins?: { key?: string }[];
    caller?: { name: string; supportsStaticESM?: boolean };
  };
  path: { node: Program; scope: { crawl(): void } };
}

/** The name that React Compiler's plugin gives itself. */
const REACT_COMPILER = 'react-forget';

/**
 * The Babel plugin.
 *
 * @example
 * // babel.config.json
 * { "plugins": ["checkmust/babel"] }
 */
export default function checkmust(
  babel: unknown,
  options?: Options,
): { name: string; visitor: object } {
  const resolved = resolveOptions(options);
  // Each cache around Babel is keyed on a plugin's options, and each has its own way to miss its version.
  // babel-loader watches the files that a plugin depends on.
  const api = babel as Api | undefined;
  api?.cache?.using(ownVersion);
  api?.addExternalDependency?.(ownManifest().path);
  const plugin = {
    // @babel/register is keyed on the plugins' names.
    name: `checkmust@${ownVersion()}`,
    visitor: {},
    // `pre` runs before the visitors of all plugins and presets, whatever their order.
    pre({ code, opts, path }: File): void {
      const root = resolved.root ?? opts.cwd ?? undefined;
      for (const warning of entryWarnings({ ...resolved, root })) printWarning(warning);
      if (!code) return;
      const source = new Source(code, opts.filename ?? 'unknown', root);
      if (!isChosen(source, resolved)) return;
      const reactCompiler = opts.plugins?.some(({ key }) => key === REACT_COMPILER);
      // From a bundler, that flag says only that an import would be understood.
      const esm = opts.caller?.name === 'babel-jest' && opts.caller.supportsStaticESM;
      const { edits, warnings } = plan(path.node, source, resolved, { esm, reactCompiler });
      for (const warning of warnings) printWarning(warning);
      if (edits.length === 0) return;
      applyToNodes(path.node, edits, babelSyntax);
      // Babel has read its scopes before any plugin runs, and other plugins trust what it found.
      path.scope.crawl();
    },
  };
  return plugin;
}

// babel-jest is keyed on the configuration as JSON, in which a plugin is this function.
Object.defineProperty(checkmust, 'toJSON', { value: ownVersion });
