// Joins the recorder's logs with the instrumenter's tables into a recording.
import type { Settings } from '../../../runtime/src/model/settings.js';
import { countUpTo } from '../../../transform/src/base/source.js';
import type { FileTable, FunctionEntry, SiteEntry } from '../protocol/probes.js';
import type { Recording } from '../protocol/run.js';
import type { Call, Failure, Gap, Site, SiteKind, Step, Variable } from '../trace/format.js';
import { ENTRY, type Event, type Frame, type Log } from './log.js';
import { findSwallowed } from './swallowed.js';
import { ValueTable } from './values.js';

export interface Material {
  logs: Log[];
  waiting: Iterable<Frame>;
  /** The files that the test ran, some of which a gap may have taken all events from. */
  fileKeys: string[];
  readTable(fileKey: string): FileTable;
  /** The one that was traced comes first. */
  failures: Failure[];
  settings: Settings;
}

const WITHOUT_VALUE = new Set<SiteKind>(['statement', 'branch', 'round', 'await', 'passed']);
/** These go on after they have failed, so that reaching their end says nothing. */
const SOFT_ASSERTION = /^(await\s+)?(check|expect\s*\.\s*soft)\b/;

export function assemble(material: Material): Recording {
  return new Assembly(material).recording();
}

/** A file's table, with the place of its entries in the trace's tables. */
interface PlacedTable extends FileTable {
  firstFunction: number;
  firstSite: number;
}

class Assembly {
  readonly #values: ValueTable;
  readonly #tables = new Map<string, FileTable>();
  readonly #placed = new Map<string, PlacedTable>();
  readonly #callIds = new Map<Frame, number>();
  readonly #steps: Step[] = [];
  /** The number of the event that each step came from. */
  readonly #stepEvents: number[] = [];

  constructor(private readonly material: Material) {
    this.#values = new ValueTable(material.settings);
  }

  recording(): Recording {
    const logs = this.material.logs.map((log) => log.kept());
    const all = logs.flatMap(({ first, last }) => [...first, ...last]);
    const events = this.#withoutOtherSuites(all);
    const frames = withAncestors(events.map(({ frame }) => frame)).sort(
      (a, b) => a.start - b.start,
    );
    frames.forEach((frame, id) => this.#callIds.set(frame, id));
    for (const event of events) this.#addSteps(event);
    const calls = this.#calls(frames);
    for (const fileKey of this.material.fileKeys) this.#place({ fileKey });

    const gaps = logs.flatMap(({ dropped, last: [next] }): Gap[] =>
      dropped > 0 && next ? [{ before: this.#stepsBefore(next.number), events: dropped }] : [],
    );
    const waiting = [...this.material.waiting]
      .flatMap((frame) => this.#stepOf(frame.latest) ?? [])
      .sort((a, b) => b - a);
    const values = this.#values.print();
    const [failure, ...otherFailures] = this.material.failures.map((one) => this.#maskFailure(one));
    const recording: Recording = {
      failure: failure as Failure,
      otherFailures,
      ...this.#source(),
      calls,
      steps: this.#steps,
      values,
      waiting,
      gaps,
      swallowed: [],
    };
    return { ...recording, swallowed: findSwallowed(recording) };
  }

  #table({ fileKey }: { fileKey: string }): FileTable {
    if (!this.#tables.has(fileKey)) this.#tables.set(fileKey, this.material.readTable(fileKey));
    return this.#tables.get(fileKey) as FileTable;
  }

  #place(frame: { fileKey: string }): PlacedTable {
    let placed = this.#placed.get(frame.fileKey);
    if (placed) return placed;
    const last = [...this.#placed.values()].at(-1);
    placed = {
      ...this.#table(frame),
      firstFunction: last ? last.firstFunction + last.functions.length : 0,
      firstSite: last ? last.firstSite + last.sites.length : 0,
    };
    this.#placed.set(frame.fileKey, placed);
    return placed;
  }

  #functionOf(frame: Frame): FunctionEntry {
    return this.#table(frame).functions[frame.functionIndex] as FunctionEntry;
  }

  /** The bodies and hooks of all suites run before the test, but only those around it are its set-up. */
  #withoutOtherSuites(events: Event[]): Event[] {
    const inTest = events.flatMap(({ frame }) => (frame.log.phase === 'test' ? frame : []));
    const related = new Set(withAncestors(inTest, true));
    if (![...related].some((frame) => this.#functionOf(frame).kind === 'test')) return events;
    const verdicts = new Map<Frame, boolean>();
    const belongs = (frame: Frame | undefined): boolean => {
      const chain = [];
      let verdict: boolean | undefined;
      for (let link = frame; link && verdict === undefined; link = link.caller ?? link.creator) {
        chain.push(link);
        verdict =
          related.has(link) ||
          (this.#functionOf(link).kind === 'suite' ? false : verdicts.get(link));
      }
      for (const link of chain) verdicts.set(link, verdict ?? true);
      return verdict ?? true;
    };
    return events.filter(({ frame }) => belongs(frame));
  }

  #addSteps({ number, frame, site: index, value, branch }: Event): void {
    const table = this.#place(frame);
    if (index === ENTRY) return;
    const site = table.sites[index] as SiteEntry;
    if (site.kind === 'passed' && this.#isFailedSoftly(site, table)) return;
    const call = this.#callIds.get(frame) as number;
    const step: Step = { call, site: table.firstSite + index };
    if (!WITHOUT_VALUE.has(site.kind)) step.value = this.#values.add(value, nameAt(site, table));
    this.#steps.push(step);
    this.#stepEvents.push(number);
    if (branch === undefined) return;
    this.#steps.push({ call, site: table.firstSite + branch });
    this.#stepEvents.push(number);
  }

  #isFailedSoftly({ start, end, line, endLine }: SiteEntry, { path, text }: FileTable): boolean {
    const isHere = this.material.failures[0]?.stack.some(
      (place) => place.file === path && place.line >= line && place.line <= endLine,
    );
    return !!isHere && SOFT_ASSERTION.test(text.slice(start, end));
  }

  #stepsBefore(event: number): number {
    return countUpTo(this.#stepEvents, event - 1);
  }

  #stepOf(event: number): number | undefined {
    const step = this.#stepsBefore(event);
    return this.#stepEvents[step] === event ? step : undefined;
  }

  #calls(frames: Frame[]): Call[] {
    let latestRoot: Frame | undefined;
    return frames.map((frame) => {
      const { parameters, usesThis, kind } = this.#functionOf(frame);
      const isOver = frame.state === 'returned' || frame.state === 'threw';
      const call: Call = {
        function: this.#place(frame).firstFunction + frame.functionIndex,
        phase: frame.log.phase,
        ...(kind === 'function' || frame.caller ? this.#parentOf(frame, latestRoot) : {}),
        arguments: frame.arguments.map((value, index) =>
          this.#values.add(value, parameters[index]),
        ),
        outcome: isOver ? (frame.state as Call['outcome']) : 'unfinished',
        start: this.#stepsBefore(frame.start),
        end: this.#stepsBefore(frame.end),
      };
      if (usesThis) call.this = this.#values.add(frame.self);
      if (isOver) call.result = this.#values.add(frame.result);
      if (frame.variablesAtThrow) call.variables = this.#variables(frame);
      if (call.parent === undefined) latestRoot = frame;
      return call;
    });
  }

  #parentOf(frame: Frame, latestRoot: Frame | undefined): Partial<Call> {
    const { caller, creator, waiter, log } = frame;
    if (caller) {
      const from = this.#stepOf(frame.from);
      return {
        parent: this.#callIds.get(caller),
        link: 'call',
        ...(from === undefined ? {} : { from }),
      };
    }
    const idOf = (other: Frame | undefined): number | undefined =>
      other?.log === log && !/^(module|suite)$/.test(this.#functionOf(other).kind)
        ? this.#callIds.get(other)
        : undefined;
    const [maker, running] = [idOf(creator), idOf(waiter) ?? idOf(latestRoot)];
    if (maker !== undefined) return { parent: maker, link: 'callback' };
    return running === undefined ? {} : { parent: running, link: 'during' };
  }

  #variables(frame: Frame): Variable[] {
    const { sites, text } = this.#table(frame);
    const byName = new Map<string, number>();
    for (const [source, value] of frame.variablesAtThrow ?? []) {
      const site = 'site' in source ? (sites[source.site] as SiteEntry) : undefined;
      const { variables } = this.#functionOf(frame);
      const name = site
        ? text.slice(site.start, site.end)
        : variables[(source as { variable: number }).variable];
      // What was read at the throw is more recent than any write.
      const isRead = site && variables.includes(name as string);
      if (name && !isRead && /^[\p{ID_Continue}$]+$/u.test(name))
        byName.set(name, this.#values.add(value, name));
    }
    return [...byName].map(([name, value]) => ({ name, value }));
  }

  #source(): Pick<Recording, 'files' | 'functions' | 'sites'> {
    const tables = [...this.#placed.values()];
    const moved = (index: number | undefined, by: number): number | undefined =>
      index === undefined ? undefined : index + by;
    return {
      files: tables.map((table) => {
        const { key, path, firstFunction, firstSite } = table;
        return { key, path, text: this.#values.maskSource(table), firstFunction, firstSite };
      }),
      functions: tables.flatMap(({ functions, firstFunction }, file) =>
        functions.map(({ start, end, line, endLine, name, kind, parameters, outer }) => ({
          ...{ file, start, end, line, endLine, kind, parameters },
          name: kind === 'function' ? name : this.#values.mask(name),
          outer: moved(outer, firstFunction),
        })),
      ),
      sites: tables.flatMap(({ sites, firstFunction, firstSite }, file) =>
        sites.map((site): Site => ({
          ...site,
          file,
          function: site.function + firstFunction,
          statement: moved(site.statement, firstSite),
          condition: moved(site.condition, firstSite),
        })),
      ),
    };
  }

  #maskFailure(failure: Failure): Failure {
    const mask = (text: string): string => this.#values.mask(text);
    const { test, message, report, actual, expected } = failure;
    return {
      ...failure,
      test: { ...test, titles: test.titles.map(mask) },
      message: mask(message),
      report: mask(report),
      actual: actual && mask(actual),
      expected: expected && mask(expected),
    };
  }
}

/** Each frame once, with its callers, and if asked with the calls that created its function. */
function withAncestors(frames: Frame[], withCreators = false): Frame[] {
  const found = new Set(frames);
  for (const { caller, creator } of found) {
    if (caller) found.add(caller);
    if (withCreators && creator) found.add(creator);
  }
  return [...found];
}

/** The name that a site's value goes under: the last one in `user.password` or `headers['cookie']`. */
function nameAt({ start, end, kind }: SiteEntry, { text }: FileTable): string | undefined {
  if (kind === 'condition' || kind === 'catch') return undefined;
  const source = text.slice(Math.max(start, end - 80), end);
  return /(?:^|[.#]|\[['"])([\w$-]+)(?:['"]\])?$/.exec(source)?.[1];
}
