// Says on stderr what is going on: in one line that is rewritten in a terminal, and line by line elsewhere.
import { shorten } from '../../../runtime/src/print/cut.js';
import { escapeText } from '../../../runtime/src/print/escape.js';

/** The milliseconds between two lines about one step, where lines cannot be rewritten. */
const LOG_INTERVAL = 10_000;
const CLEAR_LINE = '\r\x1b[2K';

export class Progress {
  readonly #isTerminal = process.stderr.isTTY && process.env['TERM'] !== 'dumb';
  #step = '';
  #startedAt = 0;
  #shownAt = 0;

  begin(step: string): void {
    this.#step = shorten(escapeText(step), 70);
    this.#startedAt = Date.now();
    this.#show(this.#step);
  }

  count(tests: number): void {
    if (!this.#isTerminal && Date.now() - this.#shownAt < LOG_INTERVAL) return;
    const seconds = Math.round((Date.now() - this.#startedAt) / 1000);
    this.#show(`${this.#step} (${tests} ${tests === 1 ? 'test' : 'tests'}, ${seconds} s)`);
  }

  end(): void {
    if (this.#isTerminal) process.stderr.write(CLEAR_LINE);
  }

  #show(line: string): void {
    this.#shownAt = Date.now();
    const { stderr } = process;
    stderr.write(
      this.#isTerminal ? CLEAR_LINE + shorten(line, (stderr.columns || 80) - 1) : `${line}\n`,
    );
  }
}
