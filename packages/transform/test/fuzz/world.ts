// Values that log whatever is done to them, and answer from one seeded sequence. If two programs do
// anything in another order, their logs part.

export function createWorld(seed) {
  const events = [];
  const names = new WeakMap();
  let state = seed;
  let made = 0;
  let counted = 0;
  let muted = false;
  let again = () => 0;

  const roll = (sides) => ((state = (Math.imul(state, 1103515245) + 12345) >>> 0) >>> 16) % sides;
  const describe = (value) => {
    if (Object(value) !== value)
      return `${typeof value} ${Object.is(value, -0) ? '-0' : String(value)}`;
    return (
      names.get(value) ??
      (value instanceof Error ? value.name : Array.isArray(value) ? 'array' : typeof value)
    );
  };
  const log = (...parts) => void events.push(parts.map(describe).join(', '));
  const primitive = () => [0, 1, 2.5, '', 'k', true, false, null, undefined][roll(9)];
  const answer = (...event) => {
    log(...event);
    if (roll(40) === 0) throw new RangeError('thrown by the world');
    return roll(5) === 0 ? primitive() : spy();
  };

  function spy() {
    const name = `spy ${made++}`;
    const traps = {
      get(_, key) {
        if (key === Symbol.toPrimitive) return (hint) => (log(name, hint), primitive());
        if (key === Symbol.hasInstance) return (value) => !!answer(name, 'hasInstance', value);
        // Lowered code calls through these, where the source has a spread or `?.`.
        if (key === 'call' || key === 'apply') return Function.prototype[key];
        if (key === 'then')
          return (log(name, 'then'), roll(2) ? undefined : (resolve) => resolve(primitive()));
        if (key !== Symbol.iterator) return answer(name, 'get', key);
        return function* () {
          try {
            for (let left = roll(4); left > 0; left--) yield answer(name, 'next');
          } finally {
            log(name, 'done');
          }
        };
      },
      set: (_, key, value) => (log(name, 'set', key, value), true),
      has: (_, key) => !!answer(name, 'has', key),
      deleteProperty: (_, key) => (log(name, 'delete', key), true),
      ownKeys: () => (log(name, 'keys'), []),
      apply: (_, self, args) => answer(name, 'call', self, ...args),
      construct: (_, args) => (log(name, 'new', ...args), spy()),
    };
    const proxy = new Proxy(
      function () {}.bind(),
      new Proxy(traps, { get: (_, trap) => (muted ? undefined : traps[trap]) }),
    );
    names.set(proxy, name);
    return proxy;
  }

  const named = (name, object) => (names.set(object, name), object);
  function method() {
    return answer('method', this);
  }
  const traces = new Map();
  const $ = (n, id, value) => (traces.set(`${n} ${id}`, value), value);

  const scope = {
    ...{ p: spy(), q: spy(), f: spy(), P: spy(), a: spy(), named: 0, t: 0, u: 0, log, $ },
    items: [spy(), 0, spy()],
    plain: named('plain', Object.defineProperty({ method }, 'getter', { get: method })),
    environment: named('environment', { inner: method }),
    Base: Object.assign(class {}.prototype, { method }).constructor,
    count: () => ++counted,
    again: () => again(),
    /** Runs `run`, which runs itself once more from the middle of its condition. */
    recurse(run) {
      again = () => ((again = () => 0), run(2));
      log(run(1));
    },
    /** Logs every microtask tick while the runs go on. */
    async race(...runs) {
      const ended = runs.map((run) => run.then(log, log));
      for (let tick = 0; tick < 12; tick++) await log('tick');
      await Promise.all(ended);
    },
    async drive(generator) {
      for (let step = await generator.next(); !step.done;)
        step = await generator.next(log(step.value) ?? spy());
    },
    invoke: (fn, self, ...args) => Reflect.apply(fn, self, args),
    stopped(n, ids) {
      for (const id of ids) if (!traces.has(`${n} ${id}`)) traces.set(`${n} ${id}`, STOPPED);
    },
  };

  /** A report may look at a proxy, which is no part of what the program does. */
  function quietly(fn) {
    muted = true;
    try {
      return fn();
    } finally {
      muted = false;
    }
  }
  return { scope, events, traces, describe, quietly };
}

/** A link that a chain's short circuit passed over: it is either not evaluated, or `undefined`. */
export const STOPPED = Symbol('stopped');
