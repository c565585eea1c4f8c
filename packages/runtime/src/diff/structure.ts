// What a comparison found, as text: the first differences by path, a count of the rest, and a count
// of what is equal around them.
import { STACK } from '../compare/comparison.js';
import type { Difference, Findings, Place } from '../compare/place.js';
import type { Rules } from '../compare/rules.js';
import type { Printer } from '../model/printer.js';
import { more } from '../print/cut.js';
import { describeChange } from './change.js';
import { count, unitOf } from './count.js';
import { isUnderSecret, keysTo, pathText } from './path.js';
import { legendOf } from './signs.js';

export function diffStructure(findings: Findings, rules: Rules, printer: Printer): string {
  meetRoots(findings, printer);
  const blocks: string[] = [];
  let lines = 0;
  for (const difference of findings.differences.slice(0, printer.settings.limits.differences)) {
    const block = describe(difference, rules, printer);
    lines += block.split('\n').length;
    if (blocks.length > 0 && lines > printer.settings.limits.lines) break;
    blocks.push(block);
  }
  const shown = findings.differences.slice(0, blocks.length);
  const rest = findings.count - shown.length;
  return [
    `${findings.isComplete ? '' : 'at least '}${count(findings.count, 'difference')} ${legendOf(printer.settings)}:`,
    ...blocks,
    rest > 0 ? more(rest, 'difference') : '',
    findings.isComplete ? fold(shown, rules, printer) : '',
  ]
    .filter(Boolean)
    .join('\n');
}

/** A secret that is equal on both sides may also stand in a part that differs. */
function meetRoots({ differences }: Findings, printer: Printer): void {
  let root: Difference | Place | undefined = differences[0];
  while (root?.parent) root = root.parent;
  printer.meet(root?.got);
  printer.meet(root?.want);
}

function describe(difference: Difference, rules: Rules, printer: Printer): string {
  const keys = keysTo(difference);
  const secret = isUnderSecret(difference, printer);
  const { remark, lines } = describeChange(difference, rules, printer, secret);
  // An element of a Set has no place of its own to name.
  const last = keys.at(-1);
  if (typeof last === 'object' && 'member' in last && last.member === undefined) keys.pop();
  const path = pathText(keys, printer);
  return [[path, remark].filter(Boolean).join(': '), lines].filter(Boolean).join('\n');
}

/** Counts what is equal in the objects that lead to the differences. */
function fold(differences: Difference[], rules: Rules, printer: Printer): string {
  const holders = new Set<Place>();
  for (const { parent } of differences) {
    // A part that waited in the queue was counted as equal before it was compared.
    if (parent && parent.depth >= STACK) return '';
    for (let place = parent; place; place = place.parent) holders.add(place);
  }
  const totals = new Map<string, number>();
  for (const place of holders) {
    if (place.equal === 0 || isUnderSecret(place, printer)) continue;
    const unit = unitOf(place.want);
    totals.set(unit, (totals.get(unit) ?? 0) + place.equal);
  }
  const parts = [...totals].sort().map(([unit, total]) => count(total, unit));
  const state = (rules.patterns ?? rules.classes) ? 'equal or ignored' : 'equal';
  return parts.length > 0 ? `(${parts.join(' and ')} ${state})` : '';
}
