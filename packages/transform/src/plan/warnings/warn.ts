// What becomes of a suspicion: the option `suspect` decides, and a comment can say that it is meant.
import { SUSPECT_FAILS } from '../../../../runtime/src/site/flags.js';
import { SourceError } from '../../base/diagnostics.js';
import type { Warning } from '../../base/options.js';
import type { Context } from '../analyze/context.js';
import { type Node, startOf } from '../analyze/syntax.js';

const MEANT = /(\/\/|\/\*)\s*checkmust-allow\b/;

export function warn(node: Node, message: string, context: Context): void {
  if (!maySuspect(node, context)) return;
  const warning = context.source.warning(startOf(node), message);
  if (context.options.suspect === 'fail') refuse(warning, context);
  else context.warnings.push(warning);
}

export function refuse(error: Warning, { onError }: Context): void {
  if (!onError) throw new SourceError(error);
  onError(error);
}

/** The flags that ask a test to look at a value, with `letters` to say for what. */
export function suspectFlags(node: Node, letters: string, context: Context): string | undefined {
  if (!maySuspect(node, context)) return undefined;
  return letters + (context.options.suspect === 'fail' ? SUSPECT_FAILS : '');
}

const allowing = new WeakMap<Context, Set<number>>();

function maySuspect(node: Node, context: Context): boolean {
  const { options, source } = context;
  if (options.suspect === 'off') return false;
  let lines = allowing.get(context);
  if (!lines) allowing.set(context, (lines = allowedLines(source.text)));
  return lines.size === 0 || !lines.has(source.place(startOf(node)).line);
}

/** A comment speaks of the code before it on its line, or else of the next line. */
function allowedLines(text: string): Set<number> {
  const lines = MEANT.test(text) ? text.split(/\r\n|[\r\n\u2028\u2029]/) : [];
  return new Set(
    lines.flatMap((line, index) => {
      const at = line.search(MEANT);
      if (at < 0) return [];
      return line.slice(0, at).trim() ? [index + 1] : [index + 1, index + 2];
    }),
  );
}
