// Finds the errors that the code caught and dropped.
import type { Recording } from '../protocol/run.js';
import type { Call, Site, Step, SwallowedError, ValueId } from '../trace/format.js';
import { isTestPath } from '../trace/paths.js';

export function findSwallowed(recording: Recording): SwallowedError[] {
  const { calls, steps, sites, values, functions, files, failure } = recording;
  // An error that gains a property on its way is a new value with the same identity.
  const sameness = (id: ValueId | undefined): unknown =>
    values[id ?? -1]?.identity ?? `value ${id}`;
  const isInTests = (call: Call | undefined): boolean =>
    !call || isTestPath(files[functions[call.function]?.file ?? -1]?.path ?? '');
  const firstThrower = new Map<unknown, number>();
  const lastThrower = new Map<unknown, Call>();
  calls.forEach((call, id) => {
    if (call.outcome !== 'threw') return;
    const error = sameness(call.result);
    const [first, last] = [calls[firstThrower.get(error) ?? -1], lastThrower.get(error)];
    if (!first || call.end <= first.end) firstThrower.set(error, id);
    if (!last || call.end > last.end) lastThrower.set(error, call);
  });

  const found = new Map<unknown, SwallowedError>();
  const caught = new Set<unknown>();
  steps.forEach((step, id) => {
    if (sites[step.site]?.kind !== 'catch' || step.value === undefined) return;
    const error = sameness(step.value);
    caught.add(error);
    // Only the last clause to catch an error decides its fate.
    found.delete(error);
    if (isInTests(calls[step.call]) || throwsInClause(id, recording)) return;
    found.set(error, { error: step.value, caught: id, thrownBy: firstThrower.get(error) });
  });
  for (const [error, call] of lastThrower) {
    // A test that expects a throw catches it in its assertion library.
    if (caught.has(error) || isInTests(call) || isInTests(calls[call.parent ?? -1])) continue;
    found.set(error, { error: call.result as ValueId, thrownBy: firstThrower.get(error) });
  }
  for (const call of calls) {
    const [value] = call.arguments;
    const isHandler = functions[call.function]?.name.endsWith('catch callback');
    if (!isHandler || value === undefined || found.has(sameness(value))) continue;
    if (call.outcome === 'returned' && !isInTests(call))
      found.set(sameness(value), { error: value, thrownBy: firstThrower.get(sameness(value)) });
  }

  // One that was handed on, as to `reject` or `done`, and then failed the test, was not dropped.
  const isTheFailure = ({ error }: SwallowedError): boolean => {
    const message = /^\w*\('(.+)'\)$/.exec(values[error]?.text ?? '')?.[1];
    return (
      !!message &&
      failure.kind === 'exception' &&
      failure.message.includes(message.replaceAll("\\'", "'"))
    );
  };
  const when = ({ caught, thrownBy }: SwallowedError): number =>
    caught ?? calls[thrownBy ?? -1]?.end ?? steps.length;
  // An error that could not be read, as on a full stack, cannot be followed.
  return [...found.values()]
    .filter((one) => !isTheFailure(one) && values[one.error]?.type !== 'opaque')
    .sort((a, b) => when(a) - when(b));
}

/** Whether the clause that begins at this step ends in a throw, of the same error or of another. */
function throwsInClause(start: number, { steps, sites, calls }: Recording): boolean {
  const { call: id, site } = steps[start] as Step;
  const [clause, call] = [sites[site] as Site, calls[id] as Call];
  for (let index = start + 1; index < call.end; index++) {
    const step = steps[index] as Step;
    if (step.call !== id) continue;
    const { start: at, kind } = sites[step.site] as Site;
    if (at < clause.start || at >= clause.end) return false;
    if (kind === 'throw') return true;
  }
  return call.outcome === 'threw';
}
