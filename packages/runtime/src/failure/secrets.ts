// A secret is known by the name that it is read under, and from then on by its value: the printer
// masks that value wherever it turns up in the same report.
import { isMasked, isTelling } from '../print/redact.js';
import type { Settings } from '../model/settings.js';
import { isSteppedThrough, type Term } from '../site/term.js';

/** Adds to `settings.secrets` the secrets in some terms, and what is made of or compared with them. */
export function findSecrets(terms: readonly Term[], settings: Settings, compared = true): void {
  const isSecret = (term?: Term): boolean => settings.secrets.has(term?.value);
  const hide = (value: unknown): unknown => isTelling(value) && settings.secrets.add(value);
  for (const term of terms) {
    const { value, operands, kind, parent } = term;
    findSecrets(operands, settings, kind !== 'branch' && typeof value === 'boolean');
    const derived =
      kind === 'parameter'
        ? isSecret(parent?.parent?.operands[0])
        : // `password.length` and a lexer's `token.type` give nothing away.
          !/^(type|typeof|kind)$/.test(term.name) &&
          typeof value !== 'number' &&
          operands.some(
            (operand) =>
              isSecret(operand) && (typeof value === 'string' || isSteppedThrough(operand)),
          );
    // The key that it is given in a literal, as in `{ password: given }`.
    const given =
      parent?.kind === 'literal' &&
      /\b(\w+)['"]?: *$/.exec(parent.source.slice(0, term.start - parent.start).slice(-40))?.[1];
    if (derived || [keyOf(term), given].some((key) => isMasked(key, value, settings))) hide(value);
  }
  const secret = compared && terms.find(isSecret);
  for (const { value } of terms) {
    if (secret && (typeof value === 'string' || typeof value === typeof secret.value)) hide(value);
  }
}

/** The variable or key that a term reads, as in `token`, `a.token`, `a[key]` and `a.get(key)`. */
export function keyOf({ kind, name, operands }: Term): unknown {
  return kind === 'index' || (kind === 'method' && /^get(Item|Header)?$/.test(name))
    ? operands[1]?.value
    : name;
}
