// Vitest sets a file- or worker-scoped fixture up inside the first test that asks for it, and says
// nothing of it. But the fixture outlives that test, so it must not count as the test's. The one
// public place where its function and its scope can be seen is the call that defines it.
import { enterScope } from '../../runtime/src/runners/enter-scope.js';
import { dropOwnFrames } from './own-frames.js';

type Fn = (this: unknown, ...args: unknown[]) => unknown;
type Use = (value: unknown) => unknown;

/** Told that a shared fixture has begun its set-up. Returns what to call when that is over. */
type OnSetUp = () => () => void;

/** Without isolation, one `test` serves many files, each of which loads this module anew. */
const LISTENER = Symbol.for('checkmust.vitest.fixtures');

type TestApi = Partial<Record<(typeof DEFINERS)[number], Fn>> & { [LISTENER]?: OnSetUp };

const DEFINERS = ['extend', 'override', 'scoped'] as const;

/** Makes the shared fixtures of `test`, and of all that extends it, run outside any test. */
export function detachSharedFixtures(test: object, onSetUp: OnSetUp): void {
  const root = test as TestApi;
  const isPatched = LISTENER in root;
  Object.defineProperty(root, LISTENER, { value: onSetUp, configurable: true });
  if (!isPatched) patch(root, new Set(), () => (root[LISTENER] ?? onSetUp)());
}

/** `inherited` names the shared fixtures so far: one that is redefined may keep its scope. */
function patch(api: TestApi, inherited: Set<string>, onSetUp: OnSetUp): void {
  for (const definer of DEFINERS) {
    const original = api[definer];
    if (!original) continue;
    api[definer] = function (...args) {
      const shared = new Set(inherited);
      try {
        const result = original.apply(this, withDetached(args, shared, onSetUp));
        if (definer === 'extend') patch(result as TestApi, shared, onSetUp);
        return result;
      } catch (error) {
        dropOwnFrames(error);
        throw error;
      }
    };
  }
}

/** The arguments of a definer, in either syntax. Adds the names of shared fixtures to `shared`. */
function withDetached(args: unknown[], shared: Set<string>, onSetUp: OnSetUp): unknown[] {
  const detach = (name: string, value: unknown, options: unknown): unknown => {
    const { scope } = Object(options) as { scope?: unknown };
    if (scope === 'file' || scope === 'worker') shared.add(name);
    return typeof value === 'function' && shared.has(name) ? detached(value as Fn, onSetUp) : value;
  };
  const [first, ...rest] = args;
  // `extend(name, options?, value)`
  if (typeof first === 'string') return [first, ...rest.map((arg) => detach(first, arg, rest[0]))];
  if (typeof first !== 'object' || first === null) return args;
  // `extend({ name: value })` and `extend({ name: [value, options] })`
  const entries = Object.entries(first).map(([name, entry]: [string, unknown]) => {
    if (!Array.isArray(entry) || !isOptions(entry[1])) return [name, detach(name, entry, {})];
    const [value, options] = entry as unknown[];
    return [name, [detach(name, value, options), options]];
  });
  return [Object.fromEntries(entries), ...rest];
}

function isOptions(value: unknown): boolean {
  return Object.keys(Object(value) as object).some((key) => /^(auto|injected|scope)$/.test(key));
}

function detached(fixture: Fn, onSetUp: OnSetUp): Fn {
  const wrapper: Fn = function (context, use) {
    // Only a test's context is a function: the name was redefined with the scope of a test.
    if (typeof context === 'function') return fixture.call(this, context, use);
    const ready = onSetUp();
    const useAndTell: Use = (value) => (ready(), (use as Use)(value));
    const outer = enterScope(undefined);
    let result: unknown;
    try {
      // In the syntax with a name there is no `use`, and the fixture is ready when it returns.
      return (result = fixture.call(this, context, typeof use === 'function' ? useAndTell : use));
    } finally {
      enterScope(outer);
      void Promise.resolve(result).then(ready, ready);
    }
  };
  // Vitest finds a fixture's dependencies in its text.
  wrapper.toString = () => fixture.toString();
  return wrapper;
}
