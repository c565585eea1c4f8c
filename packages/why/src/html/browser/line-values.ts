// What happened on one line: in brief beside its code, and in full when the line is unfolded.
import { sourceLabel } from '../../../../runtime/src/print/source-label.js';
import type { Note } from '../../analyze/notes.js';
import type { CallId, SiteKind, StepId } from '../../trace/format.js';
import { button, type Child, element } from './dom.js';
import type { Reader } from './reader.js';
import { callName, callText, valueText, valueTree } from './values.js';

/** The characters that the values beside one line share. Each is cut to the first width that fits. */
const ROOM = 100;
const WIDTHS = [80, 60, 45];
const NARROWEST = 30;

const MOST_CALLS_BESIDE = 2;
const MOST_CALLS_UNFOLDED = 50;

/** The outcomes of a line, and then the operands that led to them. The source view draws rounds. */
export function briefValues(reader: Reader, notes: Note[]): Child[] {
  const lengthAt = (width: number): number =>
    notes
      .map((note) =>
        'value' in note ? labelOf(note) + valueText(reader, note.value, width).textContent : '',
      )
      .join('').length;
  const width = WIDTHS.find((width) => lengthAt(width) <= ROOM) ?? NARROWEST;
  return notes
    .toSorted((a, b) => Number(a.kind === 'read') - Number(b.kind === 'read'))
    .map((note) => {
      if (note.kind === 'round') return undefined;
      if (note.kind === 'waiting') return element('span', 'note threw', 'still waiting');
      if (note.kind === 'condition')
        return element('span', `note condition ${note.holds}`, String(note.holds));
      const label = element('span', 'name', labelOf(note));
      return element('span', `note ${note.kind}`, label, valueText(reader, note.value, width));
    });
}

function labelOf(note: Extract<Note, { value: unknown }>): string {
  switch (note.kind) {
    case 'read':
      return `${sourceLabel(note.name)}: `;
    case 'wrote':
      return `${sourceLabel(note.name)} = `;
    case 'added':
      return `${sourceLabel(note.name)} gained `;
    case 'callback-returned':
      return 'callback → ';
    case 'returned':
      return '→ ';
    default:
      return `${note.kind} `;
  }
}

export function briefCalls(reader: Reader, calls: CallId[]): Child[] {
  const links = calls.slice(-MOST_CALLS_BESIDE).map((call) => {
    const link = button('link into', () => reader.go(call), callName(reader, call));
    link.title = 'Step into this call';
    link.tabIndex = -1;
    return link;
  });
  const rest = calls.length - links.length;
  return [...links, rest > 0 && element('span', 'into quiet', `${rest} more`)];
}

const VERBS: Partial<Record<SiteKind, string>> = {
  return: 'returned',
  throw: 'threw',
  catch: 'caught',
};

/** Every value that the line's steps recorded, in their order, and every call that they made. */
export function fullValues(reader: Reader, steps: StepId[], calls: CallId[]): HTMLElement {
  const { index } = reader;
  const values = new Map<string, HTMLElement>();
  for (const step of steps) {
    const { value } = index.step(step);
    if (value === undefined) continue;
    const site = index.siteOf(step);
    const verb = VERBS[site.kind];
    const isWrite = site.kind === 'write' || site.kind === 'change';
    const name = verb ?? sourceLabel(index.sourceOf(site)) + (isWrite ? ' =' : ':');
    const label = verb ? element('span', 'label', verb) : name;
    values.set(`${value} ${name}`, valueTree(reader, label, value));
  }
  const links = calls
    .slice(0, MOST_CALLS_UNFOLDED)
    .map((call) => button('link into', () => reader.go(call), callText(reader, call, 40)));
  const rest = calls.length - links.length;
  return element(
    'div',
    'unfolded',
    ...values.values(),
    ...links,
    rest > 0 && element('div', 'leaf quiet', `${rest} more calls are in the tree`),
  );
}
