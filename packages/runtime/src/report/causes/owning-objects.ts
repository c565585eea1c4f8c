import { isObject } from '../../base/realms.js';
import { orUndefined } from '../../base/reflect.js';
import { sourceLabel } from '../../print/source-label.js';
import { isRead, keyOf, type Term } from '../../site/term.js';
import { isKind } from '../../value/type-of.js';
import { fact } from './fact.js';
import type { Cause, CauseContext } from './context.js';
import { isPlaywrightResponse } from './response-body.js';
import { summarizeObject, troublesOf } from './summarize-object.js';
import { isSearch } from './tried-elements.js';

/** The objects whose properties decided. One that only holds the object that did has less to say. */
export const owningObjects: Cause = (context) => {
  const reads = context.deciding
    .filter(isRead)
    .filter(({ operands }) => isShowable(operands[0], context));
  const objects = new Map(reads.map(({ operands: [holder] }) => [holder?.value, holder as Term]));
  return [...objects.values()].flatMap((holder) => {
    const ownReads = reads.filter(({ operands }) => operands[0]?.value === holder.value);
    const keys = ownReads.map(keyOf);
    const decides = ownReads.some(({ value }) => !isObject(value));
    const account = (): string[] => (decides ? summarizeObject : troublesOf)(context, holder, keys);
    return orUndefined(account) ?? [];
  });
};

/** The objects whose methods decided, of which the diagram has only a label. */
export const receivers: Cause = (context) =>
  context.deciding
    .filter((term) => term.kind === 'method' && !isSearch(term) && !callbackShowsElement(term))
    .flatMap(({ name, operands: [receiver] }) => {
      // The label of a date or a pattern is its value.
      if (
        !isShowable(receiver, context) ||
        isKind(receiver.value, 'Date', 'RegExp', 'sealed', 'bytes')
      )
        return [];
      const isCollection = isKind(receiver.value, 'Array', 'Map', 'Set', 'fields');
      const account = (): string[] =>
        isCollection
          ? fact(context, sourceLabel(receiver.source), receiver.value, { isInput: true })
          : summarizeObject(
              context,
              receiver,
              isPlaywrightResponse(receiver.value as object) ? [name] : [],
            );
      return orUndefined(account) ?? [];
    });

function isShowable(term: Term | undefined, context: CauseContext): term is Term {
  const value = term?.value;
  return isObject(value) && !context.printer.secrets.hasWhole(value) && context.isData(value);
}

function callbackShowsElement({ operands }: Term): boolean {
  return operands.some(({ kind }) => kind === 'callback');
}
