// Ways to act around a call without a frame on its stack. A wrapper's frame would show in every
// error and `console.log` of a test, and push others past `Error.stackTraceLimit`.

export type Callable = (...args: never[]) => unknown;

/**
 * `fn`, with `prepare` run before each call. A proxy looks its trap up on every call, and the getter
 * has returned by the time that `fn` runs. `prepare` may give a function to be called in its place.
 */
export function preceded<Fn extends Callable>(fn: Fn, prepare: () => Callable | void): Fn {
  const handler = {
    // Reporters read a test's source, which the text of a proxy lacks.
    get: (_: Fn, key: PropertyKey): unknown =>
      key === 'toString' ? () => fn.toString() : Reflect.get(fn, key),
    get apply() {
      return prepare();
    },
  };
  return new Proxy(fn, handler as ProxyHandler<Fn>);
}

/**
 * Like `() => next(call())`. `Reflect.apply` has no frame, and runs `call` as the getter of the
 * argument for `next`.
 */
export function piped(call: () => unknown, next: (result: unknown) => unknown): () => unknown {
  const args = Object.defineProperty({ length: 1 }, 0, { get: call });
  return Reflect.apply.bind(undefined, next, undefined, args);
}
