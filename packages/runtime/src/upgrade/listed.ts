// The list form of `upgrade`, which puts the diagram into the message of the error itself.
import { orUndefined } from '../base/reflect.js';
import { __threw as conditionThrew } from '../check/generated.js';
import { activeProfile, PRODUCTION } from '../report/profiles.js';
import { format } from '../report/render/format.js';
import { decodeSite, isUnreached } from '../site/decode.js';
import { isSite } from '../site/head.js';
import { installLibraryTypes } from '../value/library/install.js';
import { FALSY, quotesSource, replaceMessage } from './node-message.js';
import { noteThrow } from './note.js';

/** Sees each error that leaves a statement with an upgraded assertion, and throws the same error. */
export function __threw(error: unknown, site: unknown, ...slots: unknown[]): never {
  if (!isSite(site)) throw error;
  const decoded = decodeSite(site, slots, []);
  if (decoded?.kind === 'addsAtFailure') {
    noteThrow(error, site, slots);
    throw error;
  }
  // The first slot has the call's last argument, unless it was one that threw.
  const [last, ...rest] = slots;
  if (isUnreached(last, site)) conditionThrew(error, site, ...rest);
  // An error given as the message is the user's own, and may be thrown again elsewhere.
  if (error !== last) orUndefined(() => addDiagram(error, site, rest));
  throw error;
}

function addDiagram(error: unknown, site: string, slots: unknown[]): void {
  const { message } = error as Partial<Error>;
  if (typeof message !== 'string') return;
  installLibraryTypes();
  const { buildFailure } = activeProfile(PRODUCTION);
  const failure = buildFailure({ kind: 'assert', results: [], site, slots }, __threw);
  const kept = quotesSource(error) ? `${FALSY}\n\n  ${failure.text}` : message.trimEnd();
  const report = format({ ...failure, tag: '' }, { color: false });
  replaceMessage(error as Error, kept ? `${kept}\n\n${report}` : report);
}
