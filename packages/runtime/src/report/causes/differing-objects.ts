import { isObject } from '../../base/realms.js';
import { Comparison } from '../../compare/comparison.js';
import { STRICT } from '../../compare/rules.js';
import { diffStructure } from '../../diff/structure.js';
import { foundEqual } from '../explain/equality.js';
import type { DiagramValue, Failure } from '../../model/failure.js';
import type { Printer } from '../../model/printer.js';
import { isEqualityOperator, type Term } from '../../site/term.js';
import type { CauseContext } from './context.js';

/** Characters of an object that still fits in a diagram beside another. */
const SHORT_SIDE = 40;

/** For `===` on two objects that differ inside too, where the advice to use `equal` would not help. */
export function showWhereObjectsDiffer(
  draft: Failure,
  context: CauseContext,
  printer: Printer,
): void {
  const { verdicts } = context;
  const advice = draft.explanations.filter(({ text }) =>
    text.startsWith('They are not the same object'),
  );
  const pairs = verdicts.map(unequalSides).filter((sides) => sides?.every(isObject));
  // With several, which advice is whose would be a guess.
  const [explanation] = advice;
  const [got, want] = pairs[0] ?? [];
  if (!explanation || pairs.length !== 1) return;

  const walk = new Comparison(STRICT, true);
  walk.visit(got, want, undefined, undefined);
  const findings = walk.finish();
  // A difference at the root is one of class, which the values show.
  if (findings.count === 0) return;
  const isInside = findings.differences[0]?.parent !== undefined;
  explanation.text = isInside
    ? `They are not the same object, and have ${diffStructure(findings, STRICT, printer)}`
    : 'They are not the same object, and not equal either.';
  if (!isInside) return;
  context.hasDiff = true;

  // Beside their difference, long objects are only in the way.
  const sides = verdicts
    .flatMap(({ operands }) => operands)
    .filter(({ value }) => value === got || value === want);
  const isLongSide = ({ source, shown }: DiagramValue): boolean =>
    shown.length > SHORT_SIDE && sides.some((side) => side.source === source);
  for (const { source, shown } of draft.values.filter(isLongSide)) context.addIfNew(source, shown);
  draft.values = draft.values.filter((value) => !isLongSide(value));
}

/** Got and want of an `===` or the like that found them unequal. */
export function unequalSides(term: Term): unknown[] | undefined {
  const compares =
    isEqualityOperator(term) || (term.name === 'is' && term.source.startsWith('Object.'));
  const sides = term.operands.slice(-2);
  const areKnown = sides.length === 2 && sides.every(({ state }) => state === 'known');
  return compares && areKnown && !foundEqual(term) ? sides.map(({ value }) => value) : undefined;
}
