import { misuse } from '../base/misuse.js';
import type { Key, Pattern } from './place.js';

const STEP = /(?:^|\.)([^.[\]]+)|\[(\d+|\*)\]|\[(['"])(.*?)\3\]/gy;

export function parsePattern(path: string): Pattern {
  const steps = [...path.matchAll(STEP)];
  if (path === '' || steps.map(([text]) => text).join('') !== path || /\*\*/.test(path)) {
    throw misuse(
      `${JSON.stringify(path)} is not a path to ignore. Write it like 'orders[*].id', 'users.*.seenAt' or 'headers["x.id"]'.`,
    );
  }
  return steps.map(([, name, index, , quoted]) => {
    const step = name ?? index;
    return step === '*' ? null : (step ?? quoted ?? '');
  });
}

/** The patterns that go on below `key`, without their first step. An empty one ends at `key`. */
export function patternsBelow(patterns: readonly Pattern[], key: Key): Pattern[] | undefined {
  if (typeof key === 'object' && 'isAside' in key) return [...patterns];
  const name = nameOf(key);
  const rest = patterns.filter(([step]) => step === null || step === name).map((p) => p.slice(1));
  return rest.length > 0 ? rest : undefined;
}

export function endsHere(patterns: readonly Pattern[] | undefined): boolean {
  return !!patterns && patterns.some((pattern) => pattern.length === 0);
}

/** `false` for a key that only the wildcard matches. */
function nameOf(key: Key): string | false {
  const name = typeof key === 'object' && 'entry' in key ? key.entry : key;
  return (typeof name === 'string' || typeof name === 'number') && String(name);
}
