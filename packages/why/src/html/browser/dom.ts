// The one way in which the page makes elements. A string always becomes text, and never markup.
import { escapeText } from '../../../../runtime/src/print/escape.js';

export type Child = Node | string | false | undefined;

const LETTERS = String.raw`[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]+`;
const RIGHT_TO_LEFT = new RegExp(`(${LETTERS}(?: ${LETTERS})*)`, 'u');

/** Control characters and bidirectional marks in the children are written out, as in `\u202e`. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  classOrAttributes: string | Record<string, string | number | boolean>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  const attributes =
    typeof classOrAttributes === 'string' ? { class: classOrAttributes } : classOrAttributes;
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== '') made.setAttribute(name, escapeText(String(value)));
  }
  fill(made, children);
  return made;
}

/** Replaces the children of an element. */
export function fill(parent: Element, children: Child[]): void {
  parent.replaceChildren();
  for (const child of children) {
    if (child) parent.append(...(typeof child === 'string' ? textNodes(child) : [child]));
  }
}

/** Right-to-left words are set apart, or they would turn `'א' => 2` into `2 <= 'א'`. */
function textNodes(text: string): (Node | string)[] {
  return escapeText(text)
    .split(RIGHT_TO_LEFT)
    .map((piece, at) =>
      at % 2 === 0 ? piece : Object.assign(document.createElement('bdi'), { textContent: piece }),
    );
}

export function button(className: string, action: () => void, ...children: Child[]): HTMLElement {
  const made = element('button', className, ...children);
  made.addEventListener('click', action);
  return made;
}

/** As in `‹ round 2 of 5 ›`. `position` counts from 1, and `move` gets 1 or -1. */
export function stepper(
  noun: string,
  position: number,
  count: number,
  move: (by: number) => void,
): HTMLElement {
  const arrow = (by: number, sign: string, word: string): HTMLElement => {
    const made = button('', () => move(by), sign);
    made.title = made.ariaLabel = `${word} ${noun}`;
    made.toggleAttribute('disabled', position + by < 1 || position + by > count);
    // Keys do the same, and the button is drawn anew after each step, which would lose the focus.
    made.tabIndex = -1;
    return made;
  };
  const text = `${noun} ${position.toLocaleString('en')} of ${count.toLocaleString('en')}`;
  return element('span', 'stepper', arrow(-1, '‹', 'Previous'), text, arrow(1, '›', 'Next'));
}

/** Runs the action of a key that is pressed within `target`. The browser keeps its own shortcuts. */
export function onKeys(
  target: HTMLElement,
  actionOf: (key: string, event: KeyboardEvent) => (() => void) | undefined,
): void {
  target.addEventListener('keydown', (event) => {
    // Many keyboards type a bracket with Alt or AltGr.
    const isShortcut =
      event.metaKey || (event.altKey ? !/^[[\]{}]$/.test(event.key) : event.ctrlKey);
    const action = isShortcut || event.defaultPrevented ? undefined : actionOf(event.key, event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
