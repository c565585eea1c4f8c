// The deciding run of a callback that the transform observed: its last, since `every` stops at the
// first element that fails, `some` at the first that passes, and polling when it has its answer.
import { printBrief } from '../print/print.js';
import { isSecret, MASK } from '../print/redact.js';
import type { Settings } from '../settings.js';
import type { Term } from '../site/term.js';

export interface DecidingRun {
  title: string;
  /** The expression that the callback returned. */
  result: Term;
}

export function decidingRun(term: Term, settings: Settings): DecidingRun | undefined {
  const call = term.kind === 'await' ? term.operands[0] : term;
  const callback = call?.operands.find((operand) => operand.kind === 'callback');
  const runs = callback?.value;
  if (!call || !callback || typeof runs !== 'number') return undefined;
  const results = callback.operands.filter((operand) => operand.kind !== 'parameter');
  const result = results.find((operand) => operand.state === 'known');
  if (!result || runs === 0) return undefined;
  if (call.kind !== 'method' || !/^(every|some)$/.test(call.name)) {
    return { title: `attempt ${runs}:`, result };
  }

  // `every` that held and `some` that did not have no deciding element.
  if (!!result.value !== (call.name === 'some')) return undefined;
  const parameters = callback.operands
    .filter((operand) => operand.kind === 'parameter' && operand.state === 'known')
    .map(({ name, value }) => {
      const shown = isSecret(name, settings)
        ? MASK
        : printBrief(value, settings, settings.width / 2);
      return `${name} = ${shown}`;
    });
  const verb = call.name === 'every' ? 'fails' : 'passes';
  const where = parameters.length > 0 ? `, where ${parameters.join(', ')}` : '';
  const index = indexOfRun(call.operands[0]?.value, runs);
  return { title: `the first element that ${verb} is at index ${index}${where}:`, result };
}

/** The callback is not called for the holes of a sparse array. */
function indexOfRun(list: unknown, runs: number): number {
  const hasHoles = Array.isArray(list) && Object.keys(list).length < list.length;
  return hasHoles ? Number(Object.keys(list)[runs - 1]) : runs - 1;
}
