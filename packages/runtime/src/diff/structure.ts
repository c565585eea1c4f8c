// What a comparison found, as text: the first differences by path, a count of the rest, and a count
// of what is equal around them.
import { STACK } from '../compare/comparison.js';
import { type Kind, shapeOf } from '../compare/kinds.js';
import type { Difference, Findings, Place } from '../compare/place.js';
import type { Rules } from '../compare/rules.js';
import type { Settings } from '../settings.js';
import { describeChange } from './change.js';
import { andMore, count } from './count.js';
import { isSecretKey, keysTo, pathText } from './path.js';

export interface DiffContext {
  settings: Settings;
  /** Whether the values are secret as wholes. */
  secret: boolean;
}

/** Holders named in the line that counts what is equal. */
const FOLDS = 3;

export function diffStructure(findings: Findings, rules: Rules, context: DiffContext): string {
  const { settings } = context;
  const blocks: string[] = [];
  let lines = 0;
  for (const difference of findings.differences.slice(0, settings.limits.differences)) {
    const block = describe(difference, rules, context);
    lines += block.split('\n').length;
    if (blocks.length > 0 && lines > settings.limits.lines) break;
    blocks.push(block);
  }
  const shown = findings.differences.slice(0, blocks.length);
  const rest = findings.count - shown.length;
  return [
    `${count(findings.count, 'difference')} (- got, + want):`,
    ...blocks,
    rest > 0 ? andMore(rest, 'difference', settings.verbose) : '',
    context.secret ? '' : fold(shown, settings),
  ]
    .filter(Boolean)
    .join('\n');
}

function describe(difference: Difference, rules: Rules, context: DiffContext): string {
  const { settings } = context;
  const keys = keysTo(difference);
  const secret = context.secret || keys.some((key) => isSecretKey(key, settings));
  const { remark, lines } = describeChange(difference, rules, settings, secret);
  // An element of a Set has no place of its own to name.
  const last = keys.at(-1);
  if (typeof last === 'object' && 'member' in last && last.member === undefined) keys.pop();
  const path = pathText(context.secret ? keys.filter(isNoEntry) : keys, settings);
  return [[path, remark].filter(Boolean).join(': '), lines].filter(Boolean).join('\n');
}

function isNoEntry(key: unknown): boolean {
  return typeof key !== 'object';
}

const UNITS: Partial<Record<Kind, [string, string?]>> = {
  Array: ['element'],
  Set: ['element'],
  typed: ['element'],
  bytes: ['element'],
  Map: ['entry', 'entries'],
  fields: ['entry', 'entries'],
};

function fold(differences: Difference[], settings: Settings): string {
  const holders = new Set<Place>();
  for (const { parent } of differences) {
    // A part that waited in the queue was counted as equal before it was compared.
    if (parent && parent.depth >= STACK) return '';
    const chain: Place[] = [];
    for (let place = parent; place; place = place.parent) chain.unshift(place);
    for (const place of chain) if (place.equal > 0) holders.add(place);
  }
  const largest = [...holders].sort((a, b) => b.equal - a.equal).slice(0, FOLDS);
  const parts = largest.map((place) => {
    const [one, many] = UNITS[shapeOf(place.want).kind] ?? ['property', 'properties'];
    const path = pathText(keysTo(place), settings);
    return `${count(place.equal, one, many)}${path && ` of ${path}`}`;
  });
  const others = [...holders].filter((place) => !largest.includes(place));
  const rest = others.reduce((sum, place) => sum + place.equal, 0);
  if (rest > 0) parts.push(`${rest.toLocaleString('en')} more`);
  return parts.length > 0 ? `… and equal: ${parts.join(', ')}` : '';
}
