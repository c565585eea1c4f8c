// The list form of `upgrade`, which puts the diagram into the message of the error itself.
import type { Entry } from '../base/entry.js';
import { buildFailure } from '../report/failure/build.js';
import { format } from '../report/render/format.js';
import { FALSY, quotesSource, replaceMessage } from './node-message.js';

export function addDiagram(error: unknown, site: string, slots: unknown[], entry: Entry): void {
  const { message } = error as Partial<Error>;
  if (typeof message !== 'string') return;
  const failure = buildFailure({ kind: 'assert', results: [], site, slots }, entry);
  const kept = quotesSource(error) ? `${FALSY}\n\n  ${failure.text}` : message.trimEnd();
  const report = format({ ...failure, tag: '' }, { color: false });
  replaceMessage(error as Error, kept ? `${kept}\n\n${report}` : report);
}
