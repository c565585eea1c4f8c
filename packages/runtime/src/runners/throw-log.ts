// The throws of one try of a test. The test may catch any of them and pass, so a note runs none of
// the user's code, takes constant time, and keeps nothing alive for longer than its error does.
import { hostProcess } from '../base/environment.js';
import { isObjectOrFunction } from '../base/reflect.js';
import type { NotedThrow, ThrowLog } from '../model/scope.js';
import { scopeChain } from '../scope/scope.js';

/** A test may catch any number of errors, so only the latest are kept. */
const KEPT = 100;

/** The errors of Jest's `expect`, Chai and Vitest, and node:assert each have one of these. */
const MARKS_OF_ASSERTION = ['matcherResult', 'showDiff', 'actual'];

const types = hostProcess()?.getBuiltinModule?.('node:util').types;

interface Entry {
  /** `undefined` once the error has been collected. */
  read(): NotedThrow | undefined;
  drop(): void;
}

export class AttemptThrowLog implements ThrowLog {
  /** Only text, so it may outlive the errors, of which a swallowed one is soon collected. */
  readonly failedAssertions = new Map<string, string>();
  readonly #entries: Entry[] = [];
  /** This alone keeps a note alive. It has one for each site that the error passed. */
  readonly #byError = new WeakMap<object, NotedThrow[]>();
  /** The number of errors that the runner had before the running soft assertion. */
  #caughtBefore = Infinity;

  constructor(
    private readonly caught: () => unknown[],
    private readonly onSoftFailure: (error: unknown) => void,
  ) {}

  threw(error: unknown, site: string, slots: unknown[]): void {
    const { message, actual } = assertionFields(error);
    // Any later site is one that the error only passes through.
    if (typeof message === 'string' && !this.#byError.has(error as object))
      this.failedAssertions.set(site, message);
    this.#note({ way: 'thrown', error, actual, site, slots, scope: scopeChain()[0] });
  }

  /** For a check of an earlier release, which brings its own code to write the report. */
  threwWithReport(error: unknown, report: () => string): void {
    this.#note({ way: 'thrown', error, site: '', report, scope: scopeChain()[0] });
  }

  beforeSoft(): void {
    this.#caughtBefore = this.caught().length;
  }

  afterSoft(site: string, slots: unknown[]): void {
    const caught = this.caught();
    // Any before the last come from assertions inside its arguments.
    const error = caught.slice(this.#caughtBefore).at(-1);
    this.#caughtBefore = caught.length;
    if (error === undefined) return;
    this.#note({ way: 'soft', error, site, slots, scope: scopeChain()[0] });
    this.onSoftFailure(error);
  }

  mayReject(site: string, slots: unknown[]): void {
    this.#add(unowned('later', site, slots));
  }

  returned(site: string, value: unknown): void {
    this.#add(unowned('returned', site, [value]));
  }

  /** The notes that are left, oldest first. The list keeps them alive. */
  read(): NotedThrow[] {
    return this.#entries.flatMap((entry) => entry.read() ?? []);
  }

  clear(): void {
    this.failedAssertions.clear();
    for (const entry of this.#entries.splice(0)) entry.drop();
  }

  #note(noted: NotedThrow): void {
    const { error, site } = noted;
    if (isObjectOrFunction(error)) {
      const notes = this.#byError.get(error) ?? [];
      // An error may pass one site many times: in a recursion, or if it is a constant.
      const earlier = notes.find((other) => other.site === site && !!site);
      if (earlier) return void Object.assign(earlier, noted);
      this.#byError.set(error, [...notes, noted]);
    }
    this.#add(owned(noted));
  }

  #add(entry: Entry): void {
    if (this.#entries.push(entry) > KEPT) this.#entries.shift()?.drop();
  }
}

/** Reads an assertion library's error without running a getter or a trap. */
function assertionFields(error: unknown): { message?: unknown; actual?: unknown } {
  if (!isObjectOrFunction(error) || types?.isProxy(error)) return {};
  if (!MARKS_OF_ASSERTION.some((key) => Object.hasOwn(error, key))) return {};
  const own = (key: string): unknown => Object.getOwnPropertyDescriptor(error, key)?.value;
  return { message: own('message'), actual: own('actual') };
}

/** Made here, where its closures see nothing but the reference. */
function owned(noted: NotedThrow): Entry {
  const note = weakly(noted);
  return {
    read: note,
    // A weak reference holds its target until the running job is over, which a loop may put off.
    drop: () => void Object.assign(note() ?? {}, EMPTY),
  };
}

const EMPTY = {
  error: undefined,
  actual: undefined,
  site: '',
  slots: undefined,
  report: undefined,
  scope: undefined,
};

/** There is no error yet to keep these values alive, and there may never be one. */
function unowned(way: NotedThrow['way'], site: string, slots: unknown[]): Entry {
  const references = slots.map(weakly);
  const objects = slots.filter(isObjectOrFunction).length;
  const scopeReference = weakly(scopeChain()[0]);
  return {
    read() {
      const left = references.map((reference) => reference());
      const isWhole = left.filter(isObjectOrFunction).length === objects;
      const noted: NotedThrow = { way, error: undefined, site, scope: scopeReference() };
      return isWhole ? { ...noted, slots: left } : noted;
    },
    drop: () => undefined,
  };
}

/** Cloudflare's runtime has no `WeakRef` under an early compatibility date. */
function weakly<Value>(value: Value): () => Value | undefined {
  if (!isObjectOrFunction(value) || typeof WeakRef === 'undefined') return always(value);
  const reference = new WeakRef(value);
  return () => reference.deref();
}

function always<Value>(value: Value): () => Value {
  return () => value;
}
