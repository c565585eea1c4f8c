import { isObject } from '../../base/realms.js';
import type { Printer } from '../../model/printer.js';
import { sourceLabel } from '../../print/source-label.js';
import type { Term } from '../../site/term.js';
import { viewOf } from '../../value/view.js';
import type { Explainer } from './explainer.js';

const SEARCHES = ['includes', 'has', 'some', 'every'];

/** The collection behind a `length`, `size`, `includes`, `some` or `every`: the diagram has only a label. */
export const contents: Explainer = (term, printer) => {
  if (term.kind === 'branch') return undefined;
  return [term, ...term.operands]
    .filter(asksAboutContents)
    .map((question) => describeCollection(question, printer))
    .join('\n');
};

function asksAboutContents({ name, value, operands: [holder, argument] }: Term): boolean {
  const size = isObject(holder?.value) ? viewOf(holder.value).size : undefined;
  if (size === undefined) return false;
  // With another size, the condition has since changed the collection.
  if (name === 'length' || name === 'size') return size === value;
  // An observed callback shows the element that failed.
  if (name === 'every' && argument?.kind === 'callback') return false;
  return !value && SEARCHES.includes(name);
}

function describeCollection({ name, operands }: Term, printer: Printer): string {
  const [holder, argument] = operands as [Term, Term?];
  const description = `${sourceLabel(holder.source)} is ${printer.print(holder.value)}`;
  if (!isObject(argument?.value)) return description;
  return `${description}\n${name} compares identity. Use contains() to compare contents.`;
}
