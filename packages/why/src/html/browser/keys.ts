// The keys that work everywhere on the page, and the hint and the list that tell of them.
import { stepThroughFunction } from './call-heading.js';
import { MOST_CANDIDATES } from './candidates.js';
import { button, element, onKeys } from './dom.js';
import type { FailureView } from './failure.js';
import type { Reader } from './reader.js';
import type { Search } from './search.js';
import type { SourceView } from './source.js';
import type { CallTree } from './tree.js';

/** Keys, what they do, and for those in the hint a word or two that say the same. */
const KEYS: [keys: string, purpose: string, hint?: string][] = [
  ['↑ ↓', 'Move through lines, calls or results', 'lines'],
  ['→ ←', 'Unfold or fold the values of a line, or a call in the tree', 'unfold'],
  ['Enter', 'Step into the call that the line made', 'step in'],
  ['u', 'Step out to the caller', 'step out'],
  ['[ ]', 'Show the previous or the next round of the loop', 'rounds'],
  ['{ }', 'Show the first or the last round of the loop'],
  ['p n', 'Show the call that began before or after this one', 'calls'],
  ['P N', 'Show the previous or the next call of this function'],
  [`1 … ${MOST_CANDIDATES}`, 'Open a candidate'],
  ['f', 'Go to the statement that failed', 'failure'],
  ['r', 'Show more or less of a long report'],
  ['/', 'Search for a value or a function', 'search'],
  ['t s', 'Move the focus to the tree or to the source'],
  ['Tab', 'Move on to the next value or link, which Enter opens'],
  ['?', 'Show this list'],
];

interface Panes {
  report: FailureView;
  source: SourceView;
  tree: CallTree;
  search: Search;
}

/** Makes the keys work, and returns the bar at the bottom of the page. */
export function keyBar(reader: Reader, { report, source, tree, search }: Panes): HTMLElement {
  const list = keyList();
  const { assertion, ending } = reader.evidence;
  const actions: Record<string, () => void> = {
    '[': () => source.stepRound(-1),
    ']': () => source.stepRound(1),
    '{': () => source.stepRound(-Infinity),
    '}': () => source.stepRound(Infinity),
    p: () => reader.position && reader.slide(reader.position.call - 1),
    n: () => reader.position && reader.slide(reader.position.call + 1),
    P: () => stepThroughFunction(reader, -1),
    N: () => stepThroughFunction(reader, 1),
    u: () => reader.position && reader.goToCaller(reader.position.call),
    f: () => reader.goToStep(assertion.step ?? ending),
    r: () => report.toggleHeight(),
    s: () => source.focus(),
    t: () => {
      search.clear();
      tree.element.focus();
    },
    '/': () => {
      search.field.focus();
      search.field.select();
    },
    '?': () => list.showModal(),
  };
  reader.data.candidates.slice(0, MOST_CANDIDATES).forEach(({ call }, at) => {
    actions[at + 1] = () => reader.go(call);
  });
  onKeys(document.body, (key, { target }) =>
    target === search.field || list.open ? undefined : actions[key],
  );

  return element(
    'footer',
    '',
    ...KEYS.map(([keys, , hint]) => hint && element('span', '', ...keyCaps(keys), hint)),
    button('link', () => list.showModal(), ...keyCaps('?'), 'all keys'),
    list,
  );
}

function keyList(): HTMLDialogElement {
  const rows = KEYS.flatMap(([keys, purpose]) => [
    element('dt', '', ...keyCaps(keys)),
    element('dd', '', purpose),
  ]);
  const list: HTMLDialogElement = element(
    'dialog',
    { 'aria-label': 'Keys' },
    element('h2', '', 'Keys'),
    element('dl', '', ...rows),
    button('link', () => list.close(), ...keyCaps('Esc'), 'close'),
  );
  return list;
}

function keyCaps(keys: string): HTMLElement[] {
  return keys.split(' ').map((key) => element(key === '…' ? 'span' : 'kbd', '', key));
}
