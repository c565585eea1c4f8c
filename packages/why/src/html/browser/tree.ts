// The tree of calls. It may have 50,000 rows, so only those in view are drawn.
import type { CallId } from '../../trace/format.js';
import { element, fill, onKeys } from './dom.js';
import type { Reader } from './reader.js';
import { type Row, SET_UP, TreeRows } from './tree-rows.js';
import { callText } from './values.js';

/** In pixels. */
const ROW_HEIGHT = 24;

/** A deeper tree moves to the left, so that its rows stay in view. */
const MOST_INDENTS = 8;

export class CallTree {
  readonly #rows = element('div', { role: 'none' });
  readonly element = element(
    'div',
    { class: 'call-tree', role: 'tree', tabindex: 0, 'aria-label': 'Calls' },
    this.#rows,
  );
  readonly #tree: TreeRows;
  #selected: CallId = SET_UP;

  constructor(
    private readonly reader: Reader,
    focusSource: () => void,
  ) {
    this.#tree = new TreeRows(reader.index);
    this.#tree.setOpen([reader.data.candidates[0]?.call ?? SET_UP], true);
    reader.onMove(({ call }) => this.#select(call));
    this.element.addEventListener('scroll', () => this.#draw());
    new ResizeObserver(() => this.#draw()).observe(this.element);
    const page = (): number => Math.floor(this.element.clientHeight / ROW_HEIGHT);
    const actions: Record<string, () => void> = {
      ArrowDown: () => this.#moveBy(1),
      ArrowUp: () => this.#moveBy(-1),
      PageDown: () => this.#moveBy(page()),
      PageUp: () => this.#moveBy(-page()),
      End: () => this.#moveBy(Infinity),
      Home: () => this.#moveBy(-Infinity),
      ArrowRight: () => this.#goIn(),
      ArrowLeft: () => this.#goOut(),
      ' ': () => this.#toggle(this.#selected),
      Enter: focusSource,
    };
    onKeys(this.element, (key) => actions[key]);
  }

  #indexOfSelected(): number {
    return this.#tree.rows.findIndex(({ call }) => call === this.#selected);
  }

  #moveBy(count: number): void {
    const { rows } = this.#tree;
    const at = Math.max(0, Math.min(this.#indexOfSelected() + count, rows.length - 1));
    this.#choose(rows[at]?.call);
  }

  #goIn(): void {
    if (this.#tree.isOpen(this.#selected)) this.#choose(this.#tree.childrenOf(this.#selected)[0]);
    else this.#toggle(this.#selected);
  }

  #goOut(): void {
    const call = this.#selected;
    if (this.#tree.isOpen(call) && this.#tree.childrenOf(call).length > 0) this.#toggle(call);
    else this.#choose(this.#tree.parentOf(call));
  }

  #toggle(call: CallId): void {
    this.#tree.setOpen([call], !this.#tree.isOpen(call));
    if (this.#indexOfSelected() < 0) this.#choose(call);
    this.#draw();
  }

  #choose(call: CallId | undefined): void {
    if (call === SET_UP) this.#select(call);
    else this.reader.slide(call);
  }

  #select(call: CallId): void {
    this.#selected = call;
    this.#tree.reveal(call);
    this.#resize();
    const top = this.#indexOfSelected() * ROW_HEIGHT;
    const { scrollTop, clientHeight } = this.element;
    if (top < scrollTop || top + ROW_HEIGHT > scrollTop + clientHeight)
      this.element.scrollTop = top - clientHeight / 2;
    this.#draw();
  }

  #resize(): void {
    this.#rows.style.height = `${this.#tree.rows.length * ROW_HEIGHT}px`;
  }

  #draw(): void {
    this.#resize();
    const { scrollTop, clientHeight } = this.element;
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT));
    const rows = this.#tree.rows.slice(first, first + Math.ceil(clientHeight / ROW_HEIGHT) + 1);
    const depths = rows.map(({ depth }) => depth);
    const selected = rows.find(({ call }) => call === this.#selected);
    const shift = Math.max(0, (selected?.depth ?? Math.max(...depths)) - MOST_INDENTS);
    const drawn = rows.map((row, at) => {
      const item = this.#row(row);
      item.style.top = `${(first + at) * ROW_HEIGHT}px`;
      item.style.setProperty('--depth', String(Math.max(0, row.depth - shift)));
      return item;
    });
    fill(this.#rows, drawn);
    this.element.setAttribute('aria-activedescendant', `call-${this.#selected}`);
  }

  #row({ call, depth }: Row): HTMLElement {
    const { index } = this.reader;
    const twisty = element('span', 'twisty');
    const item = element(
      'div',
      {
        id: `call-${call}`,
        role: 'treeitem',
        'aria-level': depth + 1,
        'aria-selected': call === this.#selected,
        'aria-expanded': this.#tree.childrenOf(call).length > 0 ? this.#tree.isOpen(call) : '',
        title: call === SET_UP ? '' : index.placeOf(index.functionOf(call)),
      },
      twisty,
      call === SET_UP
        ? element('span', 'quiet', 'Before the test')
        : callText(this.reader, call, 20),
    );
    item.addEventListener('click', ({ target }) => {
      if (target === twisty || call === SET_UP) this.#toggle(call);
      else this.reader.go(call);
    });
    return item;
  }
}
