import { check } from 'checkmust';

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A promise for one test to wait on until another has got somewhere. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}

export const heapUsed = () =>
  globalThis.process?.memoryUsage().heapUsed ?? performance.memory.usedJSHeapSize;

export function checkPositive(amount) {
  check(amount > 0);
}
