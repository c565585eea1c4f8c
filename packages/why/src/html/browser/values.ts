// Values and calls on one line, and values that unfold.
import { describeValue } from '../../analyze/describe-value.js';
import type { CallId, ValueId } from '../../trace/format.js';
import { type Child, element } from './dom.js';
import type { Reader } from './reader.js';

/** The characters that a folded value may take. */
const FOLDED_WIDTH = 100;

/** A call's line shows only so many of its arguments. */
const MOST_ARGUMENTS = 4;

export function valueText({ index, evidence }: Reader, id: ValueId, width: number): HTMLElement {
  const text = describeValue(index, id, width, evidence.focus);
  return element('span', `value ${index.value(id).type}`, text);
}

/** A named value. One that has parts unfolds, and they are drawn when it first does. */
export function valueTree(reader: Reader, name: Child, id: ValueId): HTMLElement {
  const { parts = [], omitted } = reader.index.value(id);
  const label = element('span', 'name', name);
  if (parts.length === 0) return element('div', 'leaf', label, valueText(reader, id, Infinity));

  const summary = element('summary', '', label, valueText(reader, id, FOLDED_WIDTH));
  const tree = element('details', 'tree', summary);
  const drawParts = (): void => {
    const drawn = parts.flatMap(([key, part], at) => {
      if (typeof key !== 'number') return valueTree(reader, `${key ?? at}:`, part);
      return reader.index.value(key).parts
        ? [valueTree(reader, `key ${at}:`, key), valueTree(reader, `value ${at}:`, part)]
        : valueTree(reader, `${reader.index.value(key).text} =>`, part);
    });
    const rest = !!omitted && element('div', 'leaf quiet', `${omitted} more were not recorded`);
    tree.append(element('div', 'parts', ...drawn, rest));
  };
  // The event `toggle` would come a moment after the value has opened. Keys click too.
  summary.addEventListener('click', drawParts, { once: true });
  return tree;
}

/** A module goes by the path of its file. */
export function callName({ index }: Reader, call: CallId): string {
  const { name, kind, file } = index.functionOf(call);
  return kind === 'module' ? index.file(file).path : name;
}

/** As in `total([1, 2]) → 3`, with each value cut to `width`. */
export function callText(reader: Reader, call: CallId, width: number): HTMLElement {
  const { arguments: given, outcome, result } = reader.index.call(call);
  const isFunction = reader.index.functionOf(call).kind === 'function';
  const list = given
    .slice(0, MOST_ARGUMENTS)
    .flatMap((value, at) => [at > 0 && ', ', valueText(reader, value, width)]);
  const gave = result !== undefined && reader.index.value(result).type !== 'undefined';
  return element(
    'span',
    'call-text',
    element('span', 'function-name', callName(reader, call)),
    isFunction &&
      element('span', 'given', '(', ...list, given.length > MOST_ARGUMENTS && ', …', ')'),
    outcome === 'threw' && element('span', 'outcome bad', 'threw'),
    outcome === 'unfinished' && element('span', 'outcome', 'unfinished'),
    outcome === 'returned' &&
      isFunction &&
      gave &&
      element('span', 'outcome', '→ ', valueText(reader, result, width)),
  );
}
