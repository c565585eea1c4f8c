// Mode 'text': `import { check }` becomes `import { __check as check }`. It is the same function, but
// under that name a bundler can leave out the code that reports values.
import type { Program } from '@babel/types';
import type { Prefix } from '../edits.js';
import { rangeOf, startOf } from '../analyze/syntax.js';

const ASSERTIONS = new Set(['check', 'must', 'unwrap', 'unreachable']);

export function bareImports({ body }: Program): Prefix[] {
  const specifiers = body.flatMap((node) =>
    node.type === 'ImportDeclaration' &&
    node.source.value === 'checkmust' &&
    node.importKind !== 'type'
      ? node.specifiers
      : [],
  );
  return specifiers.flatMap((specifier) => {
    if (specifier.type !== 'ImportSpecifier' || specifier.importKind === 'type') return [];
    const { imported, local } = specifier;
    if (imported.type !== 'Identifier' || !ASSERTIONS.has(imported.name)) return [];
    const text = startOf(imported) === startOf(local) ? `__${imported.name} as ` : '__';
    return { is: 'prefix', ...rangeOf(imported), text };
  });
}
