// What stands above the source: the chosen call's callers, its arguments and its outcome.
import { plural } from '../../analyze/words.js';
import type { CallId } from '../../trace/format.js';
import { MOST_CANDIDATES } from './candidates.js';
import { button, type Child, element, fill, stepper } from './dom.js';
import type { Reader } from './reader.js';
import { callName, valueTree } from './values.js';

const MOST_CALLERS = 4;
const MOST_REASONS = 3;

/** More variables than this would leave the source no room, so they are folded at first. */
const MOST_OPEN_VARIABLES = 4;

export function callHeading(reader: Reader): HTMLElement {
  const heading = element('section', { class: 'call-heading', 'aria-label': 'Call' });
  let shown: CallId | undefined;
  reader.onMove(({ call }) => {
    if (call === shown) return;
    shown = call;
    fill(heading, [
      callers(reader, call),
      title(reader, call),
      reasons(reader, call),
      gapWarning(reader, call),
      element('div', 'call-values', ...values(reader, call)),
    ]);
  });
  return heading;
}

/** Moves to the next or the previous call of the same function. */
export function stepThroughFunction(reader: Reader, by: number): void {
  if (!reader.position) return;
  const { call } = reader.position;
  const calls = reader.index.callsOf(reader.index.call(call).function);
  reader.slide(calls[calls.indexOf(call) + by]);
}

function callers(reader: Reader, call: CallId): Child {
  const chain = [call, ...reader.index.callersOf(call)];
  const links = chain.slice(1, MOST_CALLERS + 1).map((caller, at) => {
    const goBack = (): void => reader.goToCaller(chain[at] as CallId);
    return button('link', goBack, callName(reader, caller));
  });
  const rest = chain.length - 1 - links.length;
  return (
    links.length > 0 &&
    element(
      'nav',
      { class: 'callers', 'aria-label': 'Callers' },
      rest > 0 && element('span', '', `${rest.toLocaleString('en')} more`),
      ...links.reverse(),
    )
  );
}

function title(reader: Reader, call: CallId): HTMLElement {
  const { index } = reader;
  const calls = index.callsOf(index.call(call).function);
  const move = (by: number): void => stepThroughFunction(reader, by);
  return element(
    'div',
    'title',
    element('h2', { class: 'function-name' }, callName(reader, call)),
    element('span', 'place', `${index.placeOf(index.functionOf(call))} · #${call}`),
    calls.length > 1 && stepper('call', calls.indexOf(call) + 1, calls.length, move),
  );
}

function reasons(reader: Reader, call: CallId): Child {
  const candidates = reader.data.candidates.slice(0, MOST_CANDIDATES);
  const at = candidates.findIndex((candidate) => candidate.call === call);
  const text = candidates[at]?.reasons.slice(0, MOST_REASONS).join('; ');
  return text && element('p', 'reasons', element('b', '', `Candidate ${at + 1}`), ` ${text}`);
}

function gapWarning({ index }: Reader, call: CallId): Child {
  const { start, end } = index.call(index.hostOf(call));
  return (
    index.trace.gaps.some(({ before }) => start <= before && before <= end) &&
    element(
      'p',
      'warning',
      'The trace lacks a part of this call. It may have had more rounds, and a dimmed line may have run.',
    )
  );
}

function values(reader: Reader, id: CallId): Child[] {
  const { index } = reader;
  const { parameters, kind } = index.functionOf(id);
  const call = index.call(id);
  const label = (text: string): HTMLElement =>
    element('span', text === 'threw' ? 'label bad' : 'label', text);
  const variables = (call.variables ?? []).filter(
    ({ name, value }) =>
      index.value(value).type !== 'function' && call.arguments[parameters.indexOf(name)] !== value,
  );
  return [
    call.this !== undefined && valueTree(reader, 'this:', call.this),
    ...call.arguments.map((value, at) => valueTree(reader, `${parameters[at]}:`, value)),
    call.outcome === 'unfinished' && element('div', 'leaf', label('did not finish')),
    call.result !== undefined &&
      (kind === 'function' || call.outcome === 'threw') &&
      valueTree(reader, label(call.outcome), call.result),
    variables.length > 0 &&
      element(
        'details',
        { class: 'tree', open: variables.length <= MOST_OPEN_VARIABLES || '' },
        element('summary', '', label(`${plural(variables.length, 'variable')} at that moment`)),
        element(
          'div',
          'parts',
          ...variables.map(({ name, value }) => valueTree(reader, `${name}:`, value)),
        ),
      ),
  ];
}
