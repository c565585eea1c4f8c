// A trace is flat tables. This gives the look-ups in the other direction, which every analysis needs.
import type {
  Call,
  CallId,
  FileId,
  FunctionId,
  Part,
  Range,
  Site,
  SiteId,
  SourceFile,
  Step,
  StepId,
  Trace,
  TracedFunction,
  Value,
  ValueId,
} from '../trace/format.js';

/** How many callers up a callback's outer function is looked for. Recursion can be thousands deep. */
const CALLBACK_DEPTH = 30;

export class TraceIndex {
  readonly #children: Map<CallId | undefined, CallId[]>;
  readonly #calls: Map<FunctionId, CallId[]>;
  readonly #sites: Map<FileId, SiteId[]>;
  readonly #hosts: CallId[] = [];
  readonly #entries: CallId[] = [];
  readonly #loading: boolean[] = [];
  readonly #steps: Map<CallId, StepId[]>;
  readonly #lines = new Map<FileId, string[]>();
  readonly #constants = new Map<string, Set<Part[0]>>();

  constructor(readonly trace: Trace) {
    trace.calls.forEach(({ parent, link }, id) => {
      const isModule = this.functionOf(id).kind === 'module' && this.isUnderTest(id);
      this.#loading.push(isModule || (link === 'call' && this.isLoading(parent as CallId)));
      this.#entries.push(
        parent !== undefined && this.isUnderTest(parent) ? this.entryOf(parent) : id,
      );
      this.#hosts.push(this.#findHost(id));
    });
    this.#children = indexesBy(trace.calls, (call) => call.parent);
    this.#calls = indexesBy(trace.calls, (call) => call.function);
    this.#sites = indexesBy(trace.sites, (site) => site.file);
    this.#steps = indexesBy(trace.steps, (step) => this.hostOf(step.call));
  }

  file(id: FileId): SourceFile {
    return this.trace.files[id] as SourceFile;
  }

  function(id: FunctionId): TracedFunction {
    return this.trace.functions[id] as TracedFunction;
  }

  site(id: SiteId): Site {
    return this.trace.sites[id] as Site;
  }

  call(id: CallId): Call {
    return this.trace.calls[id] as Call;
  }

  step(id: StepId): Step {
    return this.trace.steps[id] as Step;
  }

  value(id: ValueId): Value {
    return this.trace.values[id] as Value;
  }

  functionOf(call: CallId): TracedFunction {
    return this.function(this.call(call).function);
  }

  siteOf(step: StepId): Site {
    return this.site(this.step(step).site);
  }

  /** With no call, the calls that have no parent. */
  childrenOf(call: CallId | undefined): CallId[] {
    return this.#children.get(call) ?? [];
  }

  callsOf(id: FunctionId): CallId[] {
    return this.#calls.get(id) ?? [];
  }

  /** The callers of a call, the nearest first. */
  callersOf(call: CallId): CallId[] {
    const callers = [];
    for (let at = this.call(call).parent; at !== undefined; at = this.call(at).parent) {
      callers.push(at);
    }
    return callers;
  }

  /**
   * The call on whose lines a call's steps are shown. People read the callback of `items.map(…)` as
   * part of the function around it, so that function's call is its host. Any other call is its own.
   */
  hostOf(call: CallId): CallId {
    return this.#hosts[call] as CallId;
  }

  /** The outermost call of the code under test that a call belongs to. */
  entryOf(call: CallId): CallId {
    return this.#entries[call] as CallId;
  }

  /** The steps of a host and of its callbacks, in order. */
  stepsOf(host: CallId): StepId[] {
    return this.#steps.get(host) ?? [];
  }

  sitesWithin(range: Range): SiteId[] {
    return (this.#sites.get(range.file) ?? []).filter((id) => encloses(range, this.site(id)));
  }

  /** Whether a call is of the code under test, and not of a test or a test's helper. */
  isUnderTest(call: CallId): boolean {
    return !this.file(this.functionOf(call).file).isTest;
  }

  /** Whether a call is the top level of a file, or was made from there as the file loaded. */
  isLoading(call: CallId): boolean {
    return this.#loading[call] as boolean;
  }

  /** Whether an object's class has several instances, and all have the same value for a property. */
  isConstant({ text: name }: Value, key: Part[0]): boolean {
    let keys = this.#constants.get(name);
    if (!keys) {
      const instances = name
        ? this.trace.values.filter(({ text, parts }) => text === name && parts?.length)
        : [];
      const isCommon = new Set(instances.map(({ identity }) => identity)).size > 2;
      const byKey = groupBy(
        instances.flatMap(({ parts = [] }) => parts),
        ([key]) => key,
      );
      const isSame = (parts: Part[]): boolean =>
        isCommon && parts.every(([, value]) => value === parts[0]?.[1]);
      keys = new Set([...byKey].flatMap(([key, parts]) => (isSame(parts) ? [key] : [])));
      this.#constants.set(name, keys);
    }
    return keys.has(key);
  }

  sourceOf(range: Range): string {
    return this.file(range.file).text.slice(range.start, range.end);
  }

  linesOf(file: FileId): string[] {
    let lines = this.#lines.get(file);
    if (!lines)
      this.#lines.set(file, (lines = this.file(file).text.split(/\r\n|[\n\r\u2028\u2029]/)));
    return lines;
  }

  /** As in `src/cart.ts:12`. */
  placeOf(range: Range): string {
    return `${this.file(range.file).path}:${range.line}`;
  }

  #findHost(id: CallId): CallId {
    const { outer } = this.functionOf(id);
    if (!isCallback(this.functionOf(id)) || outer === undefined) return id;
    if (['module', 'suite'].includes(this.function(outer).kind)) return id;
    let at = this.call(id).parent;
    for (let depth = 0; at !== undefined && depth < CALLBACK_DEPTH; depth++) {
      if (this.call(at).function === outer) return this.hostOf(at);
      at = this.call(at).parent;
    }
    return id;
  }
}

/** Whether a function has no name of its own, and is written as the argument of a call. */
export function isCallback({ kind, name }: TracedFunction): boolean {
  return kind === 'function' && name.endsWith(' callback');
}

export function encloses(outer: Range, inner: Range): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** How often each item occurs in all these groups. */
export function tally<Item>(groups: Iterable<Item>[]): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const group of groups)
    for (const item of group) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** The item with the highest score. Of equals it is the last, which lies nearest to the failure. */
export function best<Item>(items: Iterable<Item>, score: (item: Item) => number): Item | undefined {
  let found: Item | undefined;
  let highest = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (value >= highest) [found, highest] = [item, value];
  }
  return found;
}

function indexesBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, number[]> {
  return groupBy(items.keys(), (index) => keyOf(items[index] as Item));
}
