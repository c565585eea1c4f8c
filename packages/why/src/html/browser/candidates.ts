// The list of candidates, each of which a digit opens.
import { button, element } from './dom.js';
import type { Reader } from './reader.js';
import { callName } from './values.js';

export const MOST_CANDIDATES = 5;

export function candidateList(reader: Reader): HTMLElement {
  const { index } = reader;
  const items = reader.data.candidates.slice(0, MOST_CANDIDATES).map(({ call, reasons }, at) => {
    const item = button(
      'entry candidate',
      () => reader.go(call),
      element('kbd', '', String(at + 1)),
      element('span', 'function-name', callName(reader, call)),
      element('span', 'reason', reasons[0]),
    );
    item.title = index.placeOf(index.functionOf(call));
    reader.onMove((position) => {
      item.ariaCurrent = String(index.hostOf(position.call) === call);
    });
    return item;
  });
  const list = element('section', 'candidates', element('h2', '', 'Candidates'), ...items);
  list.hidden = items.length === 0;
  return list;
}
