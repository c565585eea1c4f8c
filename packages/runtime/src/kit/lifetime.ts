import { misuse } from '../base/misuse.js';
import { currentTest } from '../scope/scope.js';

/** Undoes a helper's work. Text that it returns is added to the output of a failed test. */
type Undo = (failed: boolean) => string | void;

/**
 * Runs `start`, and then its undo once: when `handle` is disposed or the running test ends,
 * whichever comes first.
 */
export function untilTestEnds<Handle extends object>(
  helper: string,
  handle: Handle,
  start: () => Undo,
): Handle & Disposable {
  const test = currentTest();
  if (test?.ended) {
    throw misuse(
      `${helper} was called after its test ended, so nothing would undo it. Is an await missing?`,
    );
  }
  let pending: Undo | undefined = start();
  const end: Undo = (failed) => {
    const undo = pending;
    pending = undefined;
    return undo?.(failed);
  };
  test?.onEnd(end);
  // Some `vm` contexts lack the symbol. Compilers then look for this one when they lower `using`.
  const dispose: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
  return Object.assign(handle, { [dispose]: () => void end(false) });
}
