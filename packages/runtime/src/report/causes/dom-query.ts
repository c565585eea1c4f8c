// What the document has, beside a query of Testing Library that found nothing.
import { isObject } from '../../base/realms.js';
import { editsBetween } from '../../diff/edits.js';
import { argumentsOf, isCall, type Term } from '../../site/term.js';
import type { Cause } from './context.js';

interface Element {
  localName: string;
  childNodes: Iterable<{ nodeType: number; textContent: string }>;
  getAttribute(name: string): string | null;
  querySelectorAll(selector: string): Iterable<Element>;
}

/** What the queries match that do not go by an element's text. */
const ATTRIBUTES: Record<string, string | undefined> = {
  TestId: 'data-testid',
  PlaceholderText: 'placeholder',
  AltText: 'alt',
  Title: 'title',
};
const MOST_ELEMENTS = 2000;
/** Characters of each text that are compared. */
const COMPARED = 100;
/** The share of their characters that two texts have in common, if they are near. */
const NEAR = 0.5;

export const nearestInDocument: Cause = (context) =>
  context.deciding.filter(foundNothing).flatMap((query) => {
    const { printer } = context;
    const kind = kindOf(query) as string;
    const args = argumentsOf(query).map(({ value }) => value);
    const root =
      args.find(isElement) ?? (globalThis as { document?: { body?: Element } }).document?.body;
    const attribute = ATTRIBUTES[kind];
    const found = root ? textsIn(root, attribute) : [];
    // A clean-up may have emptied the document, so that says nothing.
    if (found.length === 0) return [];

    const what = attribute ?? 'text';
    const where = args.some(isElement) ? 'in that element' : 'in the document';
    const wanted = kind === 'Role' ? undefined : args.find((arg) => typeof arg === 'string');
    const nearest = wanted && !printer.isSecret(wanted) ? nearestTo(wanted, found) : undefined;
    const room = printer.settings.width;
    if (!nearest) {
      const texts = [...new Set(found.map(({ text }) => text))];
      return [`The ${what}s ${where} are ${printer.brief(texts, 2 * room)}`];
    }
    const tag = printer.words(nearest.element.localName);
    return [`The nearest ${what} ${where} is ${printer.brief(nearest.text, room)}, in <${tag}>.`];
  });

function kindOf({ name }: Term): string | undefined {
  return /^query(?:All)?By(\w+)$/.exec(name)?.[1];
}

function foundNothing(term: Term): boolean {
  const isEmpty = term.value === null || (Array.isArray(term.value) && term.value.length === 0);
  return isEmpty && isCall(term) && !!kindOf(term);
}

function isElement(value: unknown): value is Element {
  return isObject(value) && 'querySelectorAll' in value;
}

interface Found {
  element: Element;
  text: string;
}

/** As Testing Library reads them: an element's own text nodes, with their spaces collapsed. */
function textsIn(root: Element, attribute: string | undefined): Found[] {
  const ownText = ({ childNodes }: Element): string =>
    [...childNodes].map((node) => (node.nodeType === 3 ? node.textContent : '')).join('');
  return [...root.querySelectorAll(attribute ? `[${attribute}]` : ':not(script):not(style)')]
    .slice(0, MOST_ELEMENTS)
    .map((element) => {
      const text = attribute ? (element.getAttribute(attribute) ?? '') : ownText(element);
      return { element, text: text.trim().replace(/\s+/g, ' ') };
    })
    .filter(({ text }) => text);
}

function nearestTo(wanted: string, found: Found[]): Found | undefined {
  const letters = (text: string): string[] => [...text.slice(0, COMPARED).toLowerCase()];
  const target = letters(wanted);
  const likeness = ({ text }: Found): number => {
    // A query matches the whole text, so one that only contains it is the likeliest slip.
    if (text.toLowerCase().includes(wanted.toLowerCase())) return 1 + 1 / text.length;
    const total = letters(text).length + target.length;
    const runs = editsBetween(letters(text), target, total * (1 - NEAR)) ?? [];
    return (2 * runs.flatMap(({ sign, items }) => (sign === ' ' ? items : [])).length) / total;
  };
  const [best] = found
    .map((one) => ({ one, score: likeness(one) }))
    .sort((a, b) => b.score - a.score);
  return best && best.score >= NEAR ? best.one : undefined;
}
