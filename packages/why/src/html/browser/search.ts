// The search for a value, or for a function. While it has a text, its results replace the tree.
import { sourceLabel } from '../../../../runtime/src/print/source-label.js';
import { chooseCall } from '../../analyze/candidates.js';
import { type Appearance, appearancesOf, functionsNamed } from '../../analyze/search.js';
import { plural } from '../../analyze/words.js';
import type { FunctionId } from '../../trace/format.js';
import { button, type Child, element, fill, onKeys } from './dom.js';
import type { Reader } from './reader.js';
import { callName, valueText } from './values.js';

const MOST_APPEARANCES = 100;
const MOST_FUNCTIONS = 10;

export class Search {
  readonly field = element('input', {
    type: 'search',
    placeholder: 'Search for a value or a function',
    'aria-label': 'Search for a value or a function',
    spellcheck: false,
    autocomplete: 'off',
  });
  readonly results = element('section', { class: 'results', 'aria-label': 'Search results' });

  constructor(
    private readonly reader: Reader,
    focusSource: () => void,
  ) {
    this.field.addEventListener('input', () => this.#draw());
    const actions: Record<string, () => void> = {
      ArrowDown: () => this.#moveBy(1),
      ArrowUp: () => this.#moveBy(-1),
      Escape: () => {
        this.clear();
        focusSource();
      },
    };
    onKeys(this.results, (key) => actions[key]);
    onKeys(this.field, (key) => actions[key === 'Enter' ? 'ArrowDown' : key]);
  }

  clear(): void {
    this.field.value = '';
    this.#draw();
  }

  /** Opens the next result or the previous one. Above the first lies the field. */
  #moveBy(by: number): void {
    const entries = [...this.results.querySelectorAll('button')];
    const at = entries.findIndex((entry) => entry === document.activeElement) + by;
    (at < 0 ? this.field : entries[at])?.focus();
    entries[at]?.click();
  }

  #draw(): void {
    const { index } = this.reader;
    const text = this.field.value;
    if (text === '') return fill(this.results, []);
    const appearances = appearancesOf(index, text);
    const functions = functionsNamed(index, text).filter(
      (id) => index.function(id).kind === 'function' && index.callsOf(id).length > 0,
    );
    const isName = functions.some((id) => index.function(id).name.split(/[. ]/).includes(text));
    const groups = [
      group(
        `Seen in ${plural(appearances.length, 'place')}, the earliest first`,
        appearances,
        MOST_APPEARANCES,
        (appearance) => this.#appearance(appearance),
      ),
      group('Functions', functions, MOST_FUNCTIONS, (id) => this.#function(id)),
    ];
    const missing =
      'No recorded value has this text. The trace lacks the ends of long values, secrets, and what only code in node_modules held.';
    fill(this.results, [
      ...(isName ? groups.reverse() : groups).flat(),
      appearances.length + functions.length === 0 && element('p', { role: 'status' }, missing),
    ]);
  }

  #appearance({ call, step, name, value }: Appearance): HTMLElement {
    const { reader } = this;
    const { index } = reader;
    const range = step === undefined ? index.functionOf(call) : index.siteOf(step);
    return button(
      'entry',
      () => reader.go(call, step),
      element('code', '', `${sourceLabel(name)}: `, valueText(reader, value, 60)),
      element('span', 'reason', `${callName(reader, call)} · ${index.placeOf(range)}`),
    );
  }

  #function(id: FunctionId): HTMLElement {
    const { index, evidence } = this.reader;
    const calls = index.callsOf(id);
    const place = index.placeOf(index.function(id));
    return button(
      'entry',
      () => this.reader.go(chooseCall(evidence, calls)?.call),
      element('span', 'function-name', index.function(id).name),
      element('span', 'reason', `${plural(calls.length, 'call')} · ${place}`),
    );
  }
}

function group<Item>(
  title: string,
  items: Item[],
  most: number,
  draw: (item: Item) => HTMLElement,
): Child[] {
  return [
    items.length > 0 && element('h2', '', title),
    ...items.slice(0, most).map(draw),
    items.length > most && element('p', '', `… ${(items.length - most).toLocaleString('en')} more`),
  ];
}
