import { misuse } from '../base/misuse.js';
import { callStack } from './call-stack.js';
import { untilTestEnds } from './lifetime.js';

/**
 * Returns a function that throws the first time it is called from each distinct call stack. Call it
 * in a fake, and retry the code under test until it succeeds: each error path has then run.
 * `count` says how often it threw. It stops when the test ends, or it is disposed.
 *
 * @example
 * const fault = failEachPathOnce(() => new Error('disk full'));
 * const disk = { write: (text: string) => { fault(); written.push(text); } };
 */
export function failEachPathOnce(
  makeError: () => unknown = () => new Error('fault injected by failEachPathOnce'),
): { (): void; readonly count: number } & Disposable {
  if (typeof makeError !== 'function') {
    throw misuse("failEachPathOnce takes a function: failEachPathOnce(() => new Error('…')).");
  }
  // The runner's frames are on the stack until the first `await`, and others after it.
  const runner = new Set(
    callStack(failEachPathOnce)
      .map((frame) => frame.getFileName())
      .filter((file) => file?.includes('node_modules')),
  );
  const isOnPath = (frame: NodeJS.CallSite): boolean => {
    const file = frame.getFileName();
    return file ? !file.startsWith('node:') && !runner.has(file) : frame.isEval();
  };
  let seen: Map<string, Step[][]> | undefined = new Map();

  function fault(): void {
    if (!seen) return;
    const path = stepsOf(callStack(fault).filter(isOnPath));
    const lines = path.map((step) => step.line).join('\n');
    const alike = seen.get(lines) ?? [];
    if (alike.some((other) => other.every((step, index) => isSame(step, path[index]!)))) return;
    seen.set(lines, [...alike, path]);
    fault.count++;
    throw makeError();
  }
  fault.count = 0;
  return untilTestEnds('failEachPathOnce', fault, () => () => (seen = undefined));
}

interface Step {
  line: string;
  column: number | null;
  awaiting: boolean;
}

function stepsOf(frames: NodeJS.CallSite[]): Step[] {
  const steps = frames.map((frame) => ({
    line: `${frame.getFileName()}:${frame.getLineNumber()}`,
    column: frame.getColumnNumber(),
    awaiting: frame.isAsync(),
  }));
  // A place counts once, or a retry that calls itself would meet a new stack for ever.
  const places = new Map(steps.map((step) => [`${step.line}:${step.column}`, step]));
  return [...places.values()];
}

/** A caller that has begun to wait is shown at its `await`, and no longer at its call. */
function isSame(a: Step, b: Step): boolean {
  return a.column === b.column || a.awaiting !== b.awaiting;
}
