// Reads what the values of a failed assertion give only to one who waits, before the text is written.
import { clock } from '../base/clock.js';
import { isObject } from '../base/realms.js';
import { orUndefined, peek } from '../base/reflect.js';
import type { FailedTest } from '../model/scope.js';
import { hidesBody, readBodyStart } from '../report/causes/response-body.js';
import { decodeSite } from '../site/decode.js';
import { candidatesFor } from './explain-error.js';
import { rejections } from './other-errors.js';

/** How long a failed test waits, in milliseconds. */
const TIME_TO_READ = 200;
const MOST_BODIES = 3;
/** The messages of Jest's `.resolves` and Vitest's `.rejects` that have a rejection but no stack. */
const TELLS_OF_REJECTION = /Received promise rejected|to throw error .* but got/;

export function prepare(errors: unknown[], test: FailedTest): Promise<void> | undefined {
  const responses = new Set<object>();
  const promises: object[] = [];
  for (const error of errors.filter(isObject)) {
    const { site, slots = [] } = candidatesFor(error, test)[0]?.[0] ?? {};
    for (const value of [...slots, peek(error, 'response')])
      if (hidesBody(value)) responses.add(value);
    const tested = decodeSite(site, slots, [])?.roots[0]?.value;
    // The assertion has waited on it already, so our waiting hides no unhandled rejection.
    if (isObject(tested) && TELLS_OF_REJECTION.test(String(peek(error, 'message'))))
      promises.push(tested);
  }
  return responses.size + promises.length > 0 ? read([...responses], promises) : undefined;
}

async function read(responses: object[], promises: object[]): Promise<void> {
  let cancel = (): void => undefined;
  const timeUp = new Promise<void>((resolve) => {
    cancel = clock.after(TIME_TO_READ, resolve);
    // In a browser, the clock may be the test's fake one by now.
    orUndefined(() => AbortSignal.timeout(TIME_TO_READ).addEventListener('abort', () => resolve()));
  });
  await Promise.allSettled([
    ...responses.slice(0, MOST_BODIES).map((response) => readBodyStart(response, timeUp)),
    ...promises.map((promise) => Promise.race([noteRejection(promise), timeUp])),
  ]);
  cancel();
}

/** Not through the value's own `then`, which may start a query anew. */
async function noteRejection(promise: object): Promise<void> {
  await Promise.prototype.then.call(promise, undefined, (reason) =>
    rejections.set(promise, reason),
  );
}
