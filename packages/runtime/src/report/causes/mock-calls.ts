import { count } from '../../diff/count.js';
import { indent, more } from '../../print/cut.js';
import { sourceLabel } from '../../print/source-label.js';
import { isSteppedThrough, type Term } from '../../site/term.js';
import { callsOf } from '../../value/mock-calls.js';
import type { Cause, CauseContext } from './context.js';

/** As in Sinon's `spy.calledOnce` and node:test's `fn.mock.callCount()`. */
const ASKS_OF_CALLS = /^(callCount|called\w*|notCalled)$/;
/** The messages of Vitest and Jest that count a mock's calls, and those that also list them. */
const COUNTS_CALLS = /called (\d+ times|once)|number of calls/i;
const LISTS_CALLS = /^\W*(1st .*call|\d+: )|Number of calls/m;
const MOST_CALLS = 5;

/** The calls of a mock, where only their number has been told. */
export const mockCalls: Cause = (context) =>
  context.deciding
    .filter((term) => typeof term.value === 'function' && isAskedOfCalls(term, context))
    .flatMap(({ source, value }) => {
      const { printer } = context;
      const calls = callsOf(value) ?? [];
      const name = sourceLabel(source);
      printer.meet(calls);
      // Printed as one list, in which an argument may mark the next as a secret.
      const list = (args: unknown[]): string =>
        printer.brief(args, printer.settings.width - name.length).replace(/^\[|\]$/g, '');
      const lines = calls.slice(0, MOST_CALLS).map((args) => `${name}(${list(args)})`);
      if (calls.every((args) => args.length === 0)) return [];
      if (calls.length > MOST_CALLS) lines.push(more(calls.length - MOST_CALLS, 'call'));
      const text = `${name} has had ${count(calls.length, 'call')}:\n${indent(lines.join('\n'))}`;
      return context.addIfNew(`${name}()`, text) ? [text] : [];
    });

function isAskedOfCalls(term: Term, { output, site }: CauseContext): boolean {
  const { parent } = term;
  if (parent) {
    const question = parent.name === 'mock' ? parent.parent : parent;
    return isSteppedThrough(term) && ASKS_OF_CALLS.test(question?.name ?? '');
  }
  const message = output?.message ?? '';
  return term === site.roots[0] && COUNTS_CALLS.test(message) && !LISTS_CALLS.test(message);
}
