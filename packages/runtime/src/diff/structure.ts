// What a comparison found, as text: the first differences by path, a count of the rest, and a count
// of what is equal around them.
import { STACK } from '../compare/comparison.js';
import type { Difference, Findings, Place } from '../compare/place.js';
import type { Rules } from '../compare/rules.js';
import { more } from '../print/cut.js';
import type { Settings } from '../model/settings.js';
import { describeChange } from './change.js';
import { count, unitOf } from './count.js';
import { isUnderSecret, keysTo, pathText } from './path.js';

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
    fold(shown, rules, settings),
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

/** Counts what is equal in the objects that lead to the differences. */
function fold(differences: Difference[], rules: Rules, settings: Settings): string {
  const holders = new Set<Place>();
  for (const { parent } of differences) {
    // A part that waited in the queue was counted as equal before it was compared.
    if (parent && parent.depth >= STACK) return '';
    for (let place = parent; place; place = place.parent) holders.add(place);
  }
  const totals = new Map<string, number>();
  for (const place of holders) {
    if (place.equal === 0 || isUnderSecret(place, settings)) continue;
    const unit = unitOf(place.want);
    totals.set(unit, (totals.get(unit) ?? 0) + place.equal);
  }
  const parts = [...totals].sort().map(([unit, total]) => count(total, unit));
  const state = (rules.patterns ?? rules.classes) ? 'equal or ignored' : 'equal';
  return parts.length > 0 ? `(${parts.join(' and ')} ${state})` : '';
}
