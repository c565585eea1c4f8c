import type { Program } from '@babel/types';
import { printWarning } from './diagnostics.js';
import { babelSyntax } from './hosts/babel-syntax.js';
import { applyToNodes } from './hosts/nodes.js';
import { type Options, resolveOptions } from './options.js';
import { mayImport } from './plan/modules.js';
import { plan } from './plan/plan.js';
import { Source } from './source.js';

/** The part of Babel's `File` that the plugin uses. */
interface File {
  code: string;
  opts: { filename?: string | null; cwd?: string | null };
  path: { node: Program; scope: { crawl(): void } };
}

/**
 * The Babel plugin.
 *
 * @example
 * // babel.config.json
 * { "plugins": ["checkmust/babel"] }
 */
export default function checkmust(
  _babel: unknown,
  options?: Options,
): { name: string; visitor: object } {
  const resolved = resolveOptions(options);
  const plugin = {
    name: 'checkmust',
    visitor: {},
    // `pre` runs before the visitors of all plugins and presets, whatever their order.
    pre({ code, opts, path }: File): void {
      if (!code || !mayImport(code, resolved)) return;
      const source = new Source(
        code,
        opts.filename ?? 'unknown',
        resolved.root ?? opts.cwd ?? undefined,
      );
      const { edits, warnings } = plan(path.node, source, resolved);
      for (const warning of warnings) printWarning(warning);
      if (edits.length === 0) return;
      // Other plugins need scopes that fit the new tree. The added arguments name nothing but our
      // temporaries and are most of the new nodes, so they come after that work.
      applyToNodes(
        path.node,
        edits.filter((edit) => edit.is !== 'append'),
        babelSyntax,
      );
      path.scope.crawl();
      applyToNodes(
        path.node,
        edits.filter((edit) => edit.is === 'append'),
        babelSyntax,
      );
    },
  };
  return plugin;
}
