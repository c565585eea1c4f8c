// What a comparison found, as text: the first differences by path, a count of the rest, and a count
// of what is equal around them.
import { STACK } from '../compare/comparison.js';
import type { Difference, Findings, Place } from '../compare/place.js';
import type { Rules } from '../compare/rules.js';
import { more } from '../print/cut.js';
import type { Settings } from '../settings.js';
import { describeChange } from './change.js';
import { count, unitOf } from './count.js';
import { isUnderSecret, keysTo, pathText } from './path.js';

/** Holders named in the line that counts what is equal. */
const FOLDS = 3;

export function diffStructure(findings: Findings, rules: Rules, settings: Settings): string {
  const blocks: string[] = [];
  let lines = 0;
  for (const difference of findings.differences.slice(0, settings.limits.differences)) {
    const block = describe(difference, rules, settings);
    lines += block.split('\n').length;
    if (blocks.length > 0 && lines > settings.limits.lines) break;
    blocks.push(block);
  }
  const shown = findings.differences.slice(0, blocks.length);
  const rest = findings.count - shown.length;
  return [
    `${count(findings.count, 'difference')} (- got, + want):`,
    ...blocks,
    rest > 0 ? more(rest, 'difference') : '',
    fold(shown, settings),
  ]
    .filter(Boolean)
    .join('\n');
}

function describe(difference: Difference, rules: Rules, settings: Settings): string {
  const keys = keysTo(difference);
  const secret = isUnderSecret(difference, settings);
  const { remark, lines } = describeChange(difference, rules, settings, secret);
  // An element of a Set has no place of its own to name.
  const last = keys.at(-1);
  if (typeof last === 'object' && 'member' in last && last.member === undefined) keys.pop();
  const path = pathText(keys, settings);
  return [[path, remark].filter(Boolean).join(': '), lines].filter(Boolean).join('\n');
}

function fold(differences: Difference[], settings: Settings): string {
  const holders = new Set<Place>();
  for (const { parent } of differences) {
    // A part that waited in the queue was counted as equal before it was compared.
    if (parent && parent.depth >= STACK) return '';
    const chain: Place[] = [];
    for (let place = parent; place; place = place.parent) chain.unshift(place);
    for (const place of chain)
      if (place.equal > 0 && !isUnderSecret(place, settings)) holders.add(place);
  }
  const largest = [...holders].sort((a, b) => b.equal - a.equal).slice(0, FOLDS);
  const parts = largest.map((place) => {
    const path = pathText(keysTo(place), settings);
    return `${count(place.equal, unitOf(place.want))}${path && ` of ${path}`}`;
  });
  const others = [...holders].filter((place) => !largest.includes(place));
  const rest = others.reduce((sum, place) => sum + place.equal, 0);
  if (rest > 0) parts.push(count(rest, 'other part'));
  return parts.length > 0 ? `Equal: ${parts.join(', ')}.` : '';
}
