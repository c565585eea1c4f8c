// `checkmust/upgrade`: what compiled code imports for another library's assertions. Not for users.
import type { Entry } from './base/entry.js';
import { orUndefined } from './base/reflect.js';
import { installCauses } from './report/causes/causes.js';
import { __threw as conditionThrew } from './check/generated.js';
import { takeNote } from './check/notes.js';
import { later, soft, threw } from './upgrade/failed.js';
import { addDiagram } from './upgrade/listed.js';
import { decodeSite, isUnreached } from './site/decode.js';
import { isSite } from './site/head.js';

export { __link } from './check/generated.js';

installCauses();

export const __note: () => unknown = takeNote;

/** Sees each error that leaves a statement with an upgraded assertion, and throws the same error. */
export function __threw(error: unknown, site: unknown, ...slots: unknown[]): never {
  __threwAt(__threw, error, site, slots);
}

/** @internal `entry` is the function that the user's code called. */
export function __threwAt(entry: Entry, error: unknown, site: unknown, slots: unknown[]): never {
  if (!isSite(site)) throw error;
  const decoded = decodeSite(site, slots, []);
  // The assertion's own error matters more than anything that could be added to it.
  if (decoded?.kind === 'addsAtFailure') {
    orUndefined(() => threw(error, decoded));
    throw error;
  }
  // In the list form, the first slot has the call's last argument, unless it was one that threw.
  const [last, ...rest] = slots;
  if (isUnreached(last, site)) conditionThrew(error, site, ...rest);
  // An error given as the message is the user's own, and may be thrown again elsewhere.
  if (error !== last) orUndefined(() => addDiagram(error, site, rest, entry));
  throw error;
}

/** Called before a soft assertion, and after it with its site. */
export function __soft(site?: string, ...slots: unknown[]): void {
  orUndefined(() => soft(site, slots));
}

/** Called after an assertion whose promise is handed on. */
export function __later(site: string, ...slots: unknown[]): void {
  later(site, slots);
}
