import type { Program } from '@babel/types';
import { printWarning } from './diagnostics.js';
import { Changes } from './hosts/babel/build.js';
import { compact } from './hosts/babel/compact.js';
import { mendScopes, type NodePath } from './hosts/babel/scopes.js';
import { babelSyntax } from './hosts/babel/syntax.js';
import { applyToNodes } from './hosts/nodes.js';
import { type Options, resolveOptions } from './options.js';
import { mayImport } from './plan/modules.js';
import { plan } from './plan/plan.js';
import { Source } from './source.js';

/** The part of Babel's `File` that the plugin uses. */
interface File {
  code: string;
  opts: { filename?: string | null; cwd?: string | null; ast?: boolean; passPerPreset?: boolean };
  path: NodePath<Program>;
}

/** Babel makes one for each plugin and file. */
interface Pass {
  changes?: Changes;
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
    visitor: {
      AssignmentExpression(path: NodePath, { changes }: Pass): void {
        if (changes?.resets.has(path.node)) path.skip();
      },
    },
    // `pre` runs before the visitors of all plugins and presets, whatever their order.
    pre(this: Pass, { code, opts, path }: File): void {
      if (!code || !mayImport(code, resolved)) return;
      const source = new Source(
        code,
        opts.filename ?? 'unknown',
        resolved.root ?? opts.cwd ?? undefined,
      );
      const { edits, warnings } = plan(path.node, source, resolved);
      for (const warning of warnings) printWarning(warning);
      if (edits.length === 0) return;
      const changes = (this.changes = new Changes());
      applyToNodes(path.node, edits, babelSyntax(changes));
      if (resolved.mode === 'strip') path.scope.crawl();
      else mendScopes(path, changes);
      for (const [list, args] of changes.appended) {
        for (const arg of args) list.push(arg);
        changes.lists.push(list);
      }
    },
    post(this: Pass, { opts }: File): void {
      // Only where nothing but the generator is left to see the tree.
      if (!opts.ast && !opts.passPerPreset) this.changes?.lists.forEach(compact);
    },
  };
  return plugin;
}
