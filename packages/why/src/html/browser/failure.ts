// The top of the page: the failure, and what only a replay knows of it.
import { cutToWidth } from '../../analyze/describe-value.js';
import { findingsOf } from '../../analyze/findings.js';
import { plural } from '../../analyze/words.js';
import type { StepId, SwallowedError } from '../../trace/format.js';
import { button, type Child, element, fill } from './dom.js';
import type { Reader } from './reader.js';
import { callName, valueText } from './values.js';

const MOST_FINDINGS = 20;

export class FailureView {
  readonly element: HTMLElement;
  readonly #account: HTMLElement;
  readonly #more = button('link more', () => this.toggleHeight(), 'Show more');

  constructor(reader: Reader) {
    const account = element(
      'div',
      { class: 'account', tabindex: 0, role: 'region', 'aria-label': 'Report' },
      element('pre', 'report', ...paragraphs(reader), failingStatement(reader)),
      findings(reader),
    );
    const warnings = reader.data.warnings.map((sentence) => element('p', 'warning', sentence));
    this.element = element('header', 'failure', title(reader), ...warnings, account, this.#more);
    this.#account = account;
    new ResizeObserver(() => {
      const isCut = account.scrollHeight > account.clientHeight + 12;
      this.#more.hidden = !isCut && !account.classList.contains('tall');
    }).observe(account);
  }

  /** A long report is cut at first, so that the first candidate is in view as well. */
  toggleHeight(): void {
    fill(this.#more, [this.#account.classList.toggle('tall') ? 'Show less' : 'Show more']);
  }
}

function title(reader: Reader): HTMLElement {
  const { test, stack } = reader.index.trace.failure;
  const line = stack.find(({ file }) => file === test.file)?.line;
  const place = line === undefined ? test.file : `${test.file}:${line}`;
  const { step } = reader.evidence.assertion;
  const suites = test.titles.slice(0, -1).map((title) => `${title} › `);
  return element(
    'div',
    'title',
    element('span', 'badge', 'FAIL'),
    element('h1', '', element('span', 'quiet', ...suites), test.titles.at(-1) ?? test.file),
    step === undefined ? element('span', 'place', place) : stepLink(reader, step, place),
  );
}

/** Unless the report quotes it. */
function failingStatement({ index, evidence }: Reader): Child {
  if (evidence.assertion.step === undefined) return undefined;
  const site = index.siteOf(evidence.assertion.step);
  const [first = '', ...rest] = index.sourceOf(site).split(/\r?\n/);
  if (index.trace.failure.report.includes(first.replace(/;$/, ''))) return undefined;
  const indent = /^\s*/.exec(index.linesOf(site.file)[site.line - 1] ?? '')?.[0] ?? '';
  const lines = rest.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
  return element('div', 'statement', [first, ...lines].join('\n'));
}

/** The lines of a diagram point at columns, so they must not wrap as others do. */
function paragraphs({ index }: Reader): HTMLElement[] {
  const kinds: Record<string, string> = { '- ': 'removed', '+ ': 'added' };
  return index.trace.failure.report
    .trimEnd()
    .split(/\r?\n\s*\n/)
    .map((text) => {
      const paragraph = element('div', text.includes('│') ? 'diagram' : '');
      const lines = text.split(/\r?\n/);
      fill(
        paragraph,
        lines.map((line) => element('div', kinds[line.slice(0, 2)] ?? '', line)),
      );
      return paragraph;
    });
}

function findings(reader: Reader): Child {
  const { index } = reader;
  const { thrownAt, swallowed, waits } = findingsOf(reader.evidence);
  const stepItem = (step: StepId): Child[] => {
    const { line, file } = index.siteOf(step);
    const source = index.linesOf(file)[line - 1] ?? '';
    return [stepLink(reader, step), element('code', '', cutToWidth(source.trim(), 100))];
  };
  const groups = [
    group('The error arose at', thrownAt === undefined ? [] : [thrownAt], stepItem),
    group('When its time ran out, the test was waiting at', waits, stepItem),
    group(
      `The code swallowed ${plural(swallowed.length, 'error')}`,
      swallowed.toReversed(),
      (error) => swallowedItem(reader, error),
    ),
  ];
  return groups.some(Boolean) && element('div', 'findings', ...groups);
}

function swallowedItem(reader: Reader, { error, caught, thrownBy }: SwallowedError): Child[] {
  return [
    caught === undefined
      ? thrownBy !== undefined &&
        button('link place', () => reader.go(thrownBy), callName(reader, thrownBy))
      : stepLink(reader, caught),
    valueText(reader, error, 80),
  ];
}

function group<Item>(title: string, items: Item[], draw: (item: Item) => Child[]): Child {
  if (items.length === 0) return undefined;
  const shown = items.slice(0, MOST_FINDINGS).map((item) => element('li', '', ...draw(item)));
  const rest = items.length - shown.length;
  const list = element('ul', '', ...shown, rest > 0 && element('li', 'quiet', `… ${rest} more`));
  return element('section', '', element('h2', '', title), list);
}

function stepLink(reader: Reader, step: StepId, text?: string): HTMLElement {
  const { index } = reader;
  return button(
    'link place',
    () => reader.goToStep(step),
    text ?? index.placeOf(index.siteOf(step)),
  );
}

/** The page has no trace of these. */
export function otherFailures({ index }: Reader): Child {
  const failures = index.trace.otherFailures.map(({ test, message }) =>
    element(
      'li',
      '',
      [test.file, ...test.titles].join(' › '),
      element('div', 'quiet', message.split('\n')[0]),
    ),
  );
  const summary = element('summary', '', `${plural(failures.length, 'other test')} failed`);
  return (
    failures.length > 0 &&
    element('details', 'other-failures', summary, element('ul', '', ...failures))
  );
}
