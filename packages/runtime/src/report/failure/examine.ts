// Goes through the terms of a condition: which values to show, and what to say of them.
import { decisiveTerms } from '../explain/decisive.js';
import { explain } from '../explain/explain.js';
import type { DiagramValue, Explanation } from '../../model/failure.js';
import type { Printer } from '../../model/printer.js';
import { shorten } from '../../print/cut.js';
import { flatten, type Term } from '../../site/term.js';
import { decidingRun, type DecidingRun } from './callback.js';
import { diagramValues } from './values.js';

/** Columns for the call that an explanation names. */
const CALL_COLUMNS = 60;

export interface Examination {
  values: DiagramValue[];
  explanations: Explanation[];
}

/** `truth` is what the one root came out as, where that is the reason for the failure. */
export function examine(
  roots: readonly Term[],
  truth: boolean | undefined,
  printer: Printer,
  threw = false,
): Examination {
  const [root] = roots;
  const decides = root !== undefined && roots.length === 1 && truth !== undefined;
  const decisive = decides ? decisiveTerms(root, truth) : new Set<Term>();
  const predicates = [...decisive].filter((term) => term.note);
  const explanations: Explanation[] = [];
  const explained = new Set<Term>();

  for (const term of flatten(roots).filter(({ state }) => state === 'known')) {
    const reason = explain(term, printer, decisive.has(term));
    if (reason) {
      // Among several predicates, each explanation names its call.
      const isOneOfMany = term.note && predicates.some((other) => other !== term);
      const title = isOneOfMany ? `${shorten(term.source, CALL_COLUMNS)}:\n` : '';
      explanations.push({ text: title + reason });
      explained.add(term);
    }
    const run = decisive.has(term) ? decidingRun(term, printer) : undefined;
    if (run) explanations.push(...examineRun(run, printer));
  }
  return { values: diagramValues(roots, printer, explained, threw), explanations };
}

/** The diagram of a callback's deciding run, and then the explanations of that. */
function examineRun({ title, result }: DecidingRun, printer: Printer): Explanation[] {
  const inner = examine([result], !!result.value, printer);
  const values = inner.values.map((value) => ({ ...value, at: value.at - result.start }));
  return [{ text: title, diagram: { text: result.source, values } }, ...inner.explanations];
}
