// Makes the inner transformer's source map lead to the text as typed. Compilers can do that from an
// inline map, but not all do, and SWC then loses positions that coverage counts.
import remapping from '@jridgewell/remapping';
import type { TransformResult } from '../../base/result.js';
import type { Compiled } from './protocol.js';

// In two parts: source-map-support would take the whole for the map of our own built file.
const COMMENT = ['//# sourceMappingURL', 'data:application/json;'].join('=');

export function withInlineMap(code: string, map: object): string {
  return `${code}\n${COMMENT}base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;
}

export function mapToTyped(compiled: Compiled, rewritten: TransformResult): Compiled {
  // Jest has an error of its own for that.
  if (typeof compiled?.code !== 'string') return compiled;
  const { code, inline } = splitAtInlineMap(compiled.code);
  const theirs = compiled.map || inline;
  if (!theirs) return compiled;
  const ours = JSON.stringify(rewritten.map);
  const map = remapping(theirs as string, (_, { depth }) => (depth === 1 ? ours : null));
  // Istanbul takes only a plain object.
  return { ...compiled, code: withInlineMap(code, map), map: { ...map } };
}

function splitAtInlineMap(text: string): { code: string; inline?: string } {
  const at = text.lastIndexOf(COMMENT);
  const data = at < 0 ? undefined : /base64,([\w+/=]*)\s*$/.exec(text.slice(at))?.[1];
  if (!data) return { code: text };
  return { code: text.slice(0, at), inline: Buffer.from(data, 'base64').toString() };
}
