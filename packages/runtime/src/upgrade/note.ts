// `upgrade: true` at the moment of a throw. The test may still catch the error and pass, so this
// only tells the running test what was thrown where. Nothing is printed.
import { hostProcess } from '../base/environment.js';
import { realmWide } from '../base/realm-wide.js';
import { orUndefined } from '../base/reflect.js';
import { currentTest, runningThrowLog } from '../scope/scope.js';
import { state } from '../scope/state.js';
import { isSite } from '../site/head.js';
import { restoreMessage } from './node-message.js';

const NO_ADAPTER =
  'checkmust: an upgraded assertion failed, but no test runner is listening, so its values are not shown. ' +
  'Add checkmust/jest to setupFilesAfterEnv, run mocha --require checkmust/mocha or ' +
  'node --import checkmust/register --test, or see docs/setup.md in the package for your runner.';

/** Sees each error that leaves a statement with an upgraded assertion, and throws the same error. */
export function __threw(error: unknown, site: unknown, ...slots: unknown[]): never {
  if (isSite(site)) noteThrow(error, site, slots);
  throw error;
}

/** Called before a soft assertion, and after it with its site. */
export function __soft(site?: string, ...slots: unknown[]): void {
  const log = runningThrowLog();
  if (site === undefined) log?.beforeSoft();
  else log?.afterSoft(site, slots);
}

/** Called after an assertion whose promise is handed on. */
export function __later(site: string, ...slots: unknown[]): void {
  runningThrowLog()?.mayReject(site, slots);
}

/** Sees what a function returns that an assertion wants to throw, so only where that will fail. */
export function __returned<Value>(value: Value, site: string): Value {
  runningThrowLog()?.returned?.(site, value);
  return value;
}

export function noteThrow(error: unknown, site: string, slots: unknown[]): void {
  // The assertion's own error matters more, also when the stack is too full to go on.
  orUndefined(() => {
    restoreMessage(error, site, slots);
    const log = runningThrowLog();
    if (log) log.threw(error, site, slots);
    else if (!state.findTestScope && !currentTest()) realmWide('told-of-adapter', tellOfAdapter);
  });
}

/** Not through `console`, which a test may be watching. */
function tellOfAdapter(): true {
  const stderr = hostProcess()?.stderr;
  if (stderr) stderr.write(`${NO_ADAPTER}\n`);
  else console.warn(NO_ADAPTER);
  return true;
}
