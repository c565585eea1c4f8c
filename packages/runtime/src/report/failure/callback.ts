// The deciding run of a callback that the transform observed: its last, since `every` stops at the
// first element that fails, `some` at the first that passes, and polling when it has its answer.
import { orUndefined } from '../../base/reflect.js';
import type { Printer } from '../../model/printer.js';
import { callOf, type Term } from '../../site/term.js';

export interface DecidingRun {
  title: string;
  /** The expression that the callback returned. */
  result: Term;
}

export function decidingRun(term: Term, printer: Printer): DecidingRun | undefined {
  const call = callOf(term);
  const callback = call.operands.find((operand) => operand.kind === 'callback');
  const runs = callback?.value;
  if (!callback || typeof runs !== 'number' || runs === 0) return undefined;
  const known = callback.operands.filter((operand) => operand.state === 'known');
  const result = known.find((operand) => operand.kind !== 'parameter');
  if (!result) return undefined;
  if (call.name !== 'every' && call.name !== 'some') return { title: `Attempt ${runs}:`, result };

  const verb = result.value ? 'passes' : 'fails';
  const stoppedEarly = call.name === 'every' ? !result.value : !!result.value;
  const which = stoppedEarly ? `The first element that ${verb}` : `Every element ${verb}. The last`;
  const index = indexOfRun(call.operands[0]?.value, runs - 1);
  const parameters = known
    .filter((operand) => operand.kind === 'parameter')
    .map(({ name, value }) => `${name} = ${printer.brief(value, printer.settings.width / 2)}`);
  const where = parameters.length > 0 ? `, where ${parameters.join(', ')}` : '';
  return { title: `${which} is at index ${index}${where}:`, result };
}

/** The callback is not called for the holes of a sparse array. */
function indexOfRun(list: unknown, run: number): string | number {
  return orUndefined(() => (Array.isArray(list) ? Object.keys(list)[run] : undefined)) ?? run;
}
