// The source of the chosen call, with a cursor on one of its lines.
import { listCall, type ListedLine } from '../../analyze/listing.js';
import type { Note } from '../../analyze/notes.js';
import { withoutRepeats } from '../../analyze/repeats.js';
import { best, encloses, groupBy } from '../../analyze/trace-index.js';
import type { CallId, StepId } from '../../trace/format.js';
import { codeOf } from './code.js';
import { element, fill, onKeys, stepper } from './dom.js';
import { briefCalls, briefValues, fullValues } from './line-values.js';
import type { Position, Reader } from './reader.js';

type RoundNote = Extract<Note, { kind: 'round' }>;

interface Line extends ListedLine {
  /** The calls that its steps made. */
  calls: CallId[];
  row: HTMLElement;
}

const ABSENCES: Partial<Record<ListedLine['status'], string>> = {
  'not-run': 'not run',
  'other-round': 'not in this round',
};

/** Values line up after the longest line of code that has at most so many characters. */
const WIDEST_COLUMN = 62;

/** The pixels that are in view below the top of the cursor's line, when a call opens. */
const LEAST_BELOW = 80;

export class SourceView {
  readonly element = element('section', { class: 'source', 'aria-label': 'Source' });
  readonly #callsByStep: Map<StepId | undefined, CallId[]>;
  #host: CallId | undefined;
  #lines: Line[] = [];
  #cursor: Line | undefined;
  /** Numbers of lines. They stay unfolded from one round or call of a function to the next. */
  readonly #unfolded = new Set<number>();
  /** Set during a step through rounds, in which the cursor stays where it is. */
  #isStepping = false;

  constructor(private readonly reader: Reader) {
    const { index } = reader;
    const hosts = [...index.trace.calls.keys()].filter((call) => index.hostOf(call) === call);
    this.#callsByStep = groupBy(hosts, (call) => reader.callingStep(call));
    reader.onMove((position) => this.#show(position));
    const actions: Record<string, (line: Line) => void> = {
      ArrowDown: () => this.#moveBy(1),
      ArrowUp: () => this.#moveBy(-1),
      Home: () => this.#moveTo(this.#lines[0]),
      End: () => this.#moveTo(this.#lines.at(-1)),
      ArrowRight: (line) => this.#unfold(line, true),
      ArrowLeft: (line) => this.#unfold(line, false),
      ' ': (line) => this.#unfold(line),
      // Of `a(b())`, the outer call is the last one.
      Enter: (line) => reader.go(line.calls.at(-1)),
    };
    onKeys(this.element, (key, { target }) => {
      const [line, action] = [this.#cursor, actions[key]];
      const isForValue = target !== line?.row && (key === ' ' || key === 'Enter');
      return line && action && !isForValue ? () => action(line) : undefined;
    });
  }

  focus(): void {
    this.#cursor?.row.focus();
  }

  /** Steps the innermost loop around the cursor, or else the nearest one. */
  stepRound(by: number): void {
    const at = this.#cursor?.line ?? 0;
    const nearest = best(this.#rounds(), ({ note, line }) =>
      Math.min(0, at - line, note.loop.endLine - at),
    );
    if (nearest) this.#stepLoop(nearest.note, by);
  }

  #rounds(): { note: RoundNote; line: number }[] {
    return this.#lines.flatMap(({ notes, line }) =>
      notes.flatMap((note) => (note.kind === 'round' ? { note, line } : [])),
    );
  }

  /** The other loops stay in their rounds, except for those inside this one. */
  #stepLoop({ loop, starts, round }: RoundNote, by: number): void {
    const start = starts[Math.max(0, Math.min(round + by, starts.length) - 1)];
    if (start === undefined) return;
    const kept = this.#rounds().flatMap(({ note }) =>
      encloses(loop, note.loop) ? [] : (note.starts[note.round - 1] ?? []),
    );
    const top = (): number => this.#cursor?.row.getBoundingClientRect().top ?? 0;
    const before = top();
    this.#isStepping = true;
    this.reader.slide(this.reader.index.step(start).call, [start, ...kept]);
    this.#isStepping = false;
    // Lines above may have grown, and the stepper has to stay under the mouse.
    this.element.scrollTop += top() - before;
  }

  #show({ call, steps }: Position): void {
    const { index, evidence } = this.reader;
    const host = index.hostOf(call);
    const isSameCode =
      this.#host !== undefined && index.functionOf(this.#host) === index.functionOf(host);
    if (!isSameCode) this.#unfolded.clear();
    this.#host = host;
    const { scrollTop } = this.element;
    this.#draw(host, listCall(evidence, call, steps));
    this.element.scrollTop = isSameCode ? scrollTop : 0;

    const [step] = steps;
    const keepsCursor = this.#isStepping || (isSameCode && call === host && step === undefined);
    let number: number | undefined;
    if (keepsCursor) number = this.#cursor?.line;
    else if (step !== undefined) number = index.siteOf(step).line;
    else if (call !== host) number = index.functionOf(call).line;
    const line =
      this.#lines.find(({ line }) => line === number) ??
      best(this.#lines.toReversed(), ({ weight }) => weight);
    if (!line) return;
    this.#setCursor(line);

    const [view, row] = [this.element.getBoundingClientRect(), line.row.getBoundingClientRect()];
    if (row.top < view.top || row.top + LEAST_BELOW > view.bottom)
      this.element.scrollTop += row.top - view.top - view.height / 2;
    // The tree and the search keep the focus, so that their arrow keys go on working.
    if (!document.activeElement?.closest('[role="tree"], .results'))
      line.row.focus({ preventScroll: true });
  }

  #draw(host: CallId, listed: ListedLine[]): void {
    const { reader } = this;
    const { index, evidence } = reader;
    const codes = codeOf(reader, host, listed);
    const notes = withoutRepeats(index, host, listed);
    const failing = [evidence.assertion.step, evidence.ending];
    let lastStatus = 'ran';
    this.#lines = listed.map((line, at) => {
      const { status, steps } = line;
      const calls = steps.flatMap((step) => this.#callsByStep.get(step) ?? []);
      const absence = status !== lastStatus && ABSENCES[status];
      if (status !== 'no-code') lastStatus = status;
      const beside = element(
        'span',
        'beside',
        ...line.notes.map((note) => note.kind === 'round' && this.#roundStepper(note)),
        ...briefValues(reader, notes[at] ?? []),
        ...briefCalls(reader, calls),
        absence && element('span', 'absence', absence),
      );
      const text = element('span', 'text', codes[at], beside);
      const number = element('span', 'line-number', String(line.line));
      const row = element('div', { class: `line ${status}`, tabindex: -1 }, number, text);
      row.style.setProperty('--indent', `${codes[at]?.textContent.search(/\S|$/)}ch`);
      row.classList.toggle(
        'failing',
        steps.some((step) => failing.includes(step)),
      );
      if (evidence.isChanged(index.functionOf(host).file, line.line)) {
        number.classList.add('changed');
        number.title = 'This line has uncommitted changes';
      }
      return { ...line, calls, row };
    });

    const widths = codes.map((code) => code.textContent.length);
    const column = best(widths, (width) => (width <= WIDEST_COLUMN ? width : 0));
    this.element.style.setProperty('--column', `${Math.min(column ?? 0, WIDEST_COLUMN)}ch`);
    fill(
      this.element,
      this.#lines.map(({ row }) => row),
    );
    for (const line of this.#lines) {
      line.row.addEventListener('focusin', () => this.#setCursor(line));
      line.row.addEventListener('click', ({ target }) => {
        if ((target as Element).closest('.note, .line-number')) this.#unfold(line);
      });
      if (this.#unfolded.has(line.line)) this.#addPanel(line);
    }
  }

  #roundStepper(note: RoundNote): HTMLElement {
    return stepper('round', note.round, note.rounds, (by) => this.#stepLoop(note, by));
  }

  #unfold(line: Line, isOpen = !this.#unfolded.has(line.line)): void {
    if (isOpen === this.#unfolded.has(line.line)) return;
    this.#unfolded[isOpen ? 'add' : 'delete'](line.line);
    if (isOpen) this.#addPanel(line);
    else line.row.querySelector('.unfolded')?.remove();
    this.#moveTo(line);
  }

  #addPanel({ row, steps, calls }: Line): void {
    const panel = fullValues(this.reader, steps, calls);
    if (panel.hasChildNodes()) row.append(panel);
  }

  #moveBy(by: number): void {
    const code = this.#lines.filter((line) => line.status !== 'no-code' || line === this.#cursor);
    this.#moveTo(code[code.indexOf(this.#cursor as Line) + by]);
  }

  #moveTo(line: Line | undefined): void {
    line?.row.focus({ preventScroll: true });
    line?.row.scrollIntoView({ block: 'nearest' });
  }

  #setCursor(line: Line | undefined): void {
    for (const row of [this.#cursor?.row, line?.row]) {
      row?.setAttribute('aria-current', String(row === line?.row));
      row?.setAttribute('tabindex', row === line?.row ? '0' : '-1');
    }
    this.#cursor = line;
  }
}
