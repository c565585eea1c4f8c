// The deciding run of a callback that the transform observed: its last, since `every` stops at the
// first element that fails, `some` at the first that passes, and polling when it has its answer.
import { callOf } from '../explain/explainer.js';
import { printBrief } from '../print/print.js';
import { orUndefined } from '../base/reflect.js';
import type { Settings } from '../model/settings.js';
import type { Term } from '../site/term.js';

interface DecidingRun {
  title: string;
  /** The expression that the callback returned. */
  result: Term;
}

export function decidingRun(term: Term, settings: Settings): DecidingRun | undefined {
  const call = callOf(term);
  const callback = call.operands.find((operand) => operand.kind === 'callback');
  const runs = callback?.value as number;
  const known = callback?.operands.filter((operand) => operand.state === 'known') ?? [];
  const result = known.find((operand) => operand.kind !== 'parameter');
  if (!result || !(runs > 0)) return undefined;
  if (!/^(every|some)$/.test(call.name)) return { title: `Attempt ${runs}:`, result };

  const where = known
    .filter((operand) => operand.kind === 'parameter')
    .map(({ name, value }) => `${name} = ${printBrief(value, settings, settings.width / 2)}`)
    .join(', ');
  const verb = result.value ? 'passes' : 'fails';
  const which =
    !result.value === (call.name === 'every')
      ? `The first element that ${verb}`
      : `Every element ${verb}. The last`;
  // The callback is not called for the holes of a sparse array.
  const list = call.operands[0]?.value;
  const index = orUndefined(() => Array.isArray(list) && Object.keys(list)[runs - 1]) || runs - 1;
  return { title: `${which} is at index ${index}${where && `, where ${where}`}:`, result };
}
