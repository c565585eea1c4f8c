// What every page is drawn with: the evidence, the width, and ways to write values and calls in it.
import { sourceLine } from '../../../runtime/src/print/source-label.js';
import { cutToWidth, describeValue, widthOf } from '../analyze/describe-value.js';
import type { Evidence } from '../analyze/evidence.js';
import type { TraceIndex } from '../analyze/trace-index.js';
import type { CallId, TestName, ValueId } from '../trace/format.js';

const COLORS = { bold: [1, 22], dim: [2, 22], red: [31, 39], yellow: [33, 39], cyan: [36, 39] };

/** The widths to which each value of a line is cut, in turn, until the line fits. */
const VALUE_WIDTHS = [200, 120, 90, 72, 60, 50, 42, 36, 30, 24, 18, 12];

/** An outcome of up to this width never gets a line of its own. */
const SHORT_OUTCOME = 16;

/** Text with values in it, given a way to write one. */
export type Phrase = (write: (value: ValueId) => string) => string;

export class Canvas {
  readonly index: TraceIndex;
  readonly #values = new Map<string, string>();

  constructor(
    readonly evidence: Evidence,
    readonly width: number,
    private readonly color: boolean,
  ) {
    this.index = evidence.index;
  }

  paint(color: keyof typeof COLORS, text: string): string {
    const [on, off] = COLORS[color];
    return this.color && text ? `\x1b[${on}m${text}\x1b[${off}m` : text;
  }

  /** One line of the user's text, safe for a terminal and at most `room` wide. */
  line(text: string, room = this.width): string {
    return cutToWidth(sourceLine(text.replace(/\s*\n\s*/g, ' ')), room);
  }

  /** A sentence over as many lines as it needs. */
  wrap(text: string, indent = ''): string[] {
    const lines: string[] = [];
    for (const word of sourceLine(text).split(/\s+/)) {
      const joined = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && widthOf(joined) <= this.width) lines[lines.length - 1] = joined;
      else lines.push(cutToWidth(indent + word, this.width));
    }
    return lines;
  }

  /** The phrase within `room`, unless that takes cutting its values to less than `narrowest`. */
  tryFit(phrase: Phrase, room: number, narrowest: number): string | undefined {
    for (const width of VALUE_WIDTHS.filter((width) => width >= narrowest)) {
      const text = phrase((value) => this.#value(value, width));
      if (widthOf(text) <= room) return text;
    }
    return undefined;
  }

  fit(phrase: Phrase, room: number): string {
    return (
      this.tryFit(phrase, room, 0) ??
      cutToWidth(
        phrase((value) => this.#value(value, 12)),
        room,
      )
    );
  }

  /** As in `#12 total(lines: [1, 2]) → 3`, on one line. */
  call(id: CallId, room: number): string {
    const outcome = this.#outcome(id);
    const whole = this.tryFit((write) => this.#invocation(id)(write) + outcome(write), room, 24);
    if (whole) return whole;
    const end = this.fit(outcome, Math.floor(room / 3));
    return this.#fitInvocation(id, room - widthOf(end)) + end;
  }

  /** The same, with the outcome on a line of its own if one line would leave too little of the values. */
  callOverLines(id: CallId, indent: string): string[] {
    const [invocation, outcome] = [this.#invocation(id), this.#outcome(id)];
    const room = this.width - indent.length;
    const isShort = this.tryFit(outcome, SHORT_OUTCOME, 200) !== undefined;
    const single = isShort
      ? this.call(id, room)
      : this.tryFit((write) => invocation(write) + outcome(write), room, 42);
    const lines = single ? [single] : [this.#fitInvocation(id, room), this.fit(outcome, room)];
    return lines.filter(Boolean).map((line) => indent + line);
  }

  /** As in `test/cart.test.ts › Cart › adds a line`. */
  testName({ file, titles }: TestName, line?: number): string {
    return [line === undefined ? file : `${file}:${line}`, ...titles].join(' › ');
  }

  /** The line with which a page ends. */
  next(question: string, purpose: string): string[] {
    const command = `Next: npx checkmust why ${question}`;
    const remark = widthOf(command + purpose) + 3 <= this.width ? `  (${purpose})` : '';
    return [this.paint('bold', this.line(command)) + this.paint('dim', remark)];
  }

  /** Arguments that were not given are the first to go, and then the last ones. */
  #fitInvocation(id: CallId, room: number): string {
    const given = this.index.call(id).arguments;
    const places = [...given.keys()].filter(
      (at) => this.index.value(given[at] as ValueId).type !== 'undefined',
    );
    let text = this.tryFit(this.#invocation(id), room, 24);
    for (; text === undefined && places.length > 1; places.pop()) {
      text = this.tryFit(this.#invocation(id, places), room, 24);
    }
    return text ?? this.fit(this.#invocation(id, places), room);
  }

  /** `places` are those of the arguments to show, where not all. */
  #invocation(id: CallId, places?: number[]): Phrase {
    const { name, kind, parameters } = this.index.functionOf(id);
    const { arguments: values } = this.index.call(id);
    if (kind === 'module')
      return () =>
        `#${id} ${sourceLine(this.index.file(this.index.functionOf(id).file).path)} (top level)`;
    if (kind !== 'function') return () => `#${id} ${sourceLine(name)}`;
    return (write) => {
      const list = values.flatMap((value, at) =>
        places?.includes(at) === false ? [] : `${parameters[at]}: ${write(value)}`,
      );
      if (list.length < values.length) list.push('…');
      return `#${id} ${sourceLine(name)}(${list.join(', ')})`;
    };
  }

  #outcome(id: CallId): Phrase {
    const { outcome, result } = this.index.call(id);
    if (outcome === 'unfinished') return () => ' did not finish';
    if (outcome === 'threw')
      return (write) => ` threw${result === undefined ? '' : ` ${write(result)}`}`;
    if (this.index.functionOf(id).kind !== 'function') return () => '';
    return (write) => ` → ${result === undefined ? 'undefined' : write(result)}`;
  }

  #value(id: ValueId, width: number): string {
    const key = `${id} ${width}`;
    let text = this.#values.get(key);
    if (text === undefined) {
      this.#values.set(key, (text = describeValue(this.index, id, width, this.evidence.focus)));
    }
    return text;
  }
}
