type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Calls `last` once, after the user's last code: an `exit` listener of ours would run before theirs.
 * These are the ways of ending on which Node writes coverage.
 */
export function atVeryEnd(last: () => void): void {
  let done = false;
  const finish = (): void => {
    if (done) return;
    done = true;
    last();
  };
  const { emit, reallyExit, kill } = process as unknown as Record<string, Method>;
  const patches: Record<string, Method> = {
    emit(...args) {
      try {
        return emit?.apply(this, args);
      } finally {
        if (args[0] === 'exit') finish();
      }
    },
    // An `exit` listener that calls `process.exit` never returns.
    reallyExit(...args) {
      finish();
      return reallyExit?.apply(this, args);
    },
    kill(...args) {
      const [pid, signal = 'SIGTERM'] = args;
      const isFatal = /^SIG(INT|TERM|HUP|QUIT|KILL|ABRT)$/.test(String(signal));
      if (pid === process.pid && isFatal && !process.listenerCount(String(signal))) finish();
      return kill?.apply(this, args);
    },
  };
  Object.assign(process, patches);
}
