// Tells a report's secrets what only the condition can: the names that its values were read under,
// and which of them were made from a secret or compared with one.
import { orUndefined } from '../../base/reflect.js';
import { isHarmlessKey, type Secrets } from '../../print/secrets.js';
import type { Site } from '../../site/decode.js';
import { isSteppedThrough, keyOf, type Term } from '../../site/term.js';
import { isKind } from '../../value/type-of.js';
import { partsOf, take } from '../../value/view.js';

/** The parts of a spread secret that are followed. */
const SPREAD_PARTS = 1000;

export function findSecrets(site: Site, secrets: Secrets): void {
  for (const [name, value] of site.variables) {
    if (secrets.hasSecretName(value, name)) secrets.add(value, name);
    else secrets.meet(value);
  }
  // An Asserter's got and want are compared with each other.
  findAmong(site.roots, true, secrets);
}

/** Inner terms go first, since what an outer one is made of decides about it. */
function findAmong(siblings: readonly Term[], areCompared: boolean, secrets: Secrets): void {
  for (const term of siblings) {
    const comparesOperands = term.kind !== 'branch' && typeof term.value === 'boolean';
    findAmong(term.operands, comparesOperands, secrets);
    findIn(term, secrets);
  }
  if (areCompared) maskComparands(siblings, secrets);
}

function findIn(term: Term, secrets: Secrets): void {
  const { value } = term;
  const name = [keyOf(term), keyInLiteral(term)].find((key) => secrets.hasSecretName(value, key));
  if (name !== undefined) secrets.add(value, name);
  else if (isMadeOfSecret(term, secrets)) secrets.add(value);
  else if (!isSteppedThrough(term)) secrets.meet(value);

  for (const argument of term.note?.args ?? []) secrets.meet(argument);
  if (term.parent?.kind === 'spread' && secrets.has(value)) {
    for (const part of spreadParts(value)) secrets.addWhole(part);
  }
}

/** The key that a term is given in an object literal, as in `{ password: given }`. */
function keyInLiteral({ parent, start }: Term): string | undefined {
  if (parent?.kind !== 'literal') return undefined;
  const offset = start - parent.start;
  const justBefore = parent.source.slice(Math.max(0, offset - 40), offset);
  return /\b(\w+)['"]?: *$/.exec(justBefore)?.[1];
}

function isMadeOfSecret(term: Term, secrets: Secrets): boolean {
  const { kind, name, value, operands } = term;
  if (kind === 'parameter') {
    // Its parent is the callback, whose call's first operand is the list.
    const list = term.parent?.parent?.operands[0];
    return secrets.has(list?.value);
  }
  // `password.length` and `typeof password` give nothing away.
  if (typeof value === 'number' || name === 'typeof' || isHarmlessKey(name)) return false;
  // Another object that a call returns, such as the session of `login(password)`, is a new thing.
  const isConversion = typeof value === 'string' || name === 'from' || hasBytes(value);
  return operands.some(
    (operand) => secrets.has(operand.value) && (isConversion || isSteppedThrough(operand)),
  );
}

function hasBytes(value: unknown): boolean {
  return !!orUndefined(() => isKind(value, 'bytes'));
}

function spreadParts(value: unknown): unknown[] {
  if (typeof value === 'string') return take(value, SPREAD_PARTS);
  return orUndefined(() => partsOf(value as object, SPREAD_PARTS).map(([, part]) => part)) ?? [];
}

/** What a secret is compared with is mostly another, or a near miss. */
function maskComparands(sides: readonly Term[], secrets: Secrets): void {
  const secret = sides.find((side) => secrets.has(side.value));
  if (!secret) return;
  for (const { kind, value } of sides) {
    if (typeof value !== 'string' && typeof value !== typeof secret.value) continue;
    // The source shows a literal, and masking its words in other text would only hide that text.
    if (kind === 'literal') secrets.addWhole(value);
    else if (!secrets.has(value)) secrets.add(value);
  }
}
