// Gets a word in while the thread is stuck where no probe reaches, as in a regular expression.
import { isMainThread, Worker } from 'node:worker_threads';

const NAME = 'checkmust.why.interrupt';
const INTERVAL = 500;

// The inspector can run code in the middle of a thread's work. An open session would delay its exit.
const WATCHER = `
  const { Session } = require('node:inspector');
  const interrupt = () => {
    const session = new Session();
    session.connectToMainThread();
    session.post('Runtime.evaluate', { expression: 'globalThis[Symbol.for("${NAME}")]()' }, () => session.disconnect());
  };
  setTimeout(() => setInterval(interrupt, ${INTERVAL}), require('node:worker_threads').workerData);
`;

/** From `delay` milliseconds on, calls `listener` now and then, whatever the main thread is doing. */
export function interruptAfter(delay: number, listener: () => void): void {
  if (!isMainThread) return;
  Reflect.defineProperty(globalThis, Symbol.for(NAME), { value: listener, configurable: true });
  const worker = new Worker(WATCHER, { eval: true, execArgv: [], env: {}, workerData: delay });
  // A Node without the inspector has to do without.
  worker.on('error', () => undefined).unref();
}
