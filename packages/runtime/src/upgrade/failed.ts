// `upgrade: true`: tells the running test what to add, should an assertion's error come to fail it.
import { hostProcess } from '../base/environment.js';
import { realmWide } from '../base/realm-wide.js';
import type { Additions } from '../model/scope.js';
import { currentTest } from '../scope/scope.js';
import { state } from '../scope/state.js';
import { decodeSite, type Site } from '../site/decode.js';
import { additionFor } from './addition.js';
import { quotesSource, restoreMessage } from './node-message.js';

const NO_ADAPTER =
  'checkmust: an upgraded assertion failed, but no test runner is listening, so its values are not shown. ' +
  'Add checkmust/jest to setupFilesAfterEnv, run mocha --require checkmust/mocha or ' +
  'node --import checkmust/register --test, or see docs/setup.md in the package for your runner.';

/** The number of errors that each test had before its running soft assertion. */
const caughtBefore = /* @__PURE__ */ new WeakMap<Additions, number>();

export function threw(error: unknown, site: Site): void {
  const [condition] = site.roots;
  const isOwn = condition?.state === 'known' && !condition.value;
  if (isOwn && quotesSource(error)) restoreMessage(error as Error, site);
  const additions = runningAdditions();
  if (additions) additions.add(error, additionFor(error, site));
  else if (!state.findTestScope) sayOnce();
}

/** Without a site, a soft assertion is about to run. With one, it has run. */
export function soft(site: string | undefined, slots: unknown[]): void {
  const additions = runningAdditions();
  if (!additions) return;
  const caught = additions.caught();
  const [error] = caught.slice(caughtBefore.get(additions) ?? Infinity);
  caughtBefore.set(additions, caught.length);
  const decoded = error !== undefined && decodeSite(site, slots, []);
  if (decoded) additions.add(error, additionFor(error, decoded));
}

/** To wait on the promise would count as handling it, so its error is known by its stack instead. */
export function later(site: string, slots: unknown[]): void {
  runningAdditions()?.addLater((error) => {
    const decoded = decodeSite(site, slots, []);
    return decoded && isThrownFrom(error, decoded)
      ? (additionFor(error, decoded) ?? '')
      : undefined;
  });
}

function isThrownFrom(error: unknown, { file, line, text }: Site): boolean {
  const stack = String((Object(error) as Error).stack);
  const name = file.split('/').at(-1) as string;
  const [, top] = stack.split(`${name}:`);
  const at = parseInt(top ?? '');
  return at >= line && at < line + text.split('\n').length;
}

function runningAdditions(): Additions | undefined {
  const test = currentTest();
  return test?.ended ? undefined : test?.additions;
}

/** Not through `console`, which a test may be watching. */
function sayOnce(): void {
  realmWide('told-of-adapter', () => {
    const stderr = hostProcess()?.stderr;
    if (stderr) stderr.write(`${NO_ADAPTER}\n`);
    else console.warn(NO_ADAPTER);
    return true;
  });
}
