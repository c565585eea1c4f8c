// Where in the trace the reader is. The address holds it, so links and the back button work.
import { Evidence } from '../../analyze/evidence.js';
import { TraceIndex } from '../../analyze/trace-index.js';
import type { CallId, StepId } from '../../trace/format.js';
import type { PageData } from '../page-data.js';

export interface Position {
  call: CallId;
  /** The rounds that have these steps are shown. The cursor goes to the line of the first. */
  steps: StepId[];
}

export class Reader {
  readonly index: TraceIndex;
  readonly evidence: Evidence;
  /** Only a trace without calls has none. */
  position: Position | undefined;
  readonly #listeners: ((position: Position) => void)[] = [];
  /** For each step, the next one of the same call. */
  readonly #nextInCall: (StepId | undefined)[];

  constructor(readonly data: PageData) {
    this.index = new TraceIndex(data.trace);
    this.evidence = new Evidence(this.index);
    const latest = new Map<CallId, StepId>();
    this.#nextInCall = data.trace.steps.map(() => undefined);
    data.trace.steps.forEach(({ call }, step) => {
      const previous = latest.get(call);
      if (previous !== undefined) this.#nextInCall[previous] = step;
      latest.set(call, step);
    });
  }

  onMove(listener: (position: Position) => void): void {
    this.#listeners.push(listener);
  }

  /** Opens what the address names, or else the first candidate. */
  start(): void {
    const open = (): void => {
      const { candidates, trace } = this.data;
      const call = candidates[0]?.call ?? trace.calls.length - 1;
      if (call >= 0) this.#show(this.#readAddress() ?? { call, steps: [] });
    };
    addEventListener('popstate', open);
    open();
  }

  /** A jump, which the back button undoes. */
  go(call: CallId | undefined, step?: StepId): void {
    if (call !== undefined) this.#move({ call, steps: step === undefined ? [] : [step] }, 'push');
  }

  goToStep(step: StepId | undefined): void {
    if (step !== undefined) this.go(this.index.step(step).call, step);
  }

  /** Goes to the caller, at the line that made the call. */
  goToCaller(call: CallId): void {
    this.go(this.index.call(call).parent, this.callingStep(call));
  }

  /**
   * The step on whose line a call was made. In a statement of several lines, the caller's step before
   * the call may be a last argument, far below. Its step after the call, as a rule the result, is not.
   */
  callingStep(call: CallId): StepId | undefined {
    const { index } = this;
    const { from } = index.call(call);
    const next = from === undefined ? undefined : this.#nextInCall[from];
    if (from === undefined || next === undefined) return from;
    const [before, after] = [index.siteOf(from), index.siteOf(next)];
    const statement = before.kind === 'statement' ? index.step(from).site : before.statement;
    const isResult = index.step(next).value !== undefined || after.kind === 'await';
    return isResult && after.statement === statement ? next : from;
  }

  /** One of many small moves, which leaves no entry in the browser's history. */
  slide(call: CallId | undefined, steps: StepId[] = []): void {
    if (call !== undefined && call in this.data.trace.calls) this.#move({ call, steps }, 'replace');
  }

  #move(position: Position, history: 'push' | 'replace'): void {
    const { call, steps } = position;
    const address = `#call=${call}${steps.length > 0 ? `&steps=${steps.join()}` : ''}`;
    this.#show(position);
    try {
      window.history[`${history}State`](null, '', address);
    } catch {
      // Safari refuses this while a key is held down. The next move sets the address again.
    }
  }

  #show(position: Position): void {
    this.position = position;
    for (const listener of this.#listeners) listener(position);
  }

  #readAddress(): Position | undefined {
    const { calls, steps } = this.data.trace;
    const [, call, list] = /^#call=(\d+)(?:&steps=([\d,]+))?$/.exec(location.hash) ?? [];
    if (!(Number(call) in calls)) return undefined;
    const wanted = list?.split(',').map(Number) ?? [];
    return { call: Number(call), steps: wanted.filter((step) => step in steps) };
  }
}
