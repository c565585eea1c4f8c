// Real time, for polling and for time limits: on a test's fake timers they would wait for ever.
import { hostProcess } from './environment.js';

interface Clock {
  /** Calls `fn` after `delay` milliseconds, and returns a function that cancels that. */
  after(delay: number, fn: () => void): () => void;
  now(): number;
}

/** Taken when the module loads, before a test can replace them, and from Node itself if possible. */
function realClock(): Clock {
  const host = hostProcess();
  const { setTimeout, clearTimeout } = host?.getBuiltinModule?.('node:timers') ?? globalThis;
  const { performance } = host?.getBuiltinModule?.('node:perf_hooks') ?? globalThis;
  return {
    after(delay, fn) {
      const timer = setTimeout(fn, delay);
      return () => clearTimeout(timer);
    },
    now: performance?.now.bind(performance) ?? Date.now,
  };
}

export const clock: Clock = /* @__PURE__ */ realClock();
