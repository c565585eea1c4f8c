import { isThenable } from '../base/thenable.js';
import type { Condition, Message } from '../check/assertions.js';
import { holds, ran } from '../check/bare-assertions.js';
import { errorAt } from '../check/fail.js';
import { withEntryPoints } from '../check/generated.js';
import { takeNote } from '../check/notes.js';
import { activeProfile, PRODUCTION } from '../report/profiles.js';
import { format } from '../report/render/format.js';
import { currentTest } from '../scope/scope.js';

/**
 * Skips the running test when the condition is false, with the report as the reason, and narrows
 * types. Where there is no test to skip, it throws like `must`.
 *
 * @example
 * assume(process.platform !== 'win32', 'needs symbolic links');
 */
export const assume: <Then>(condition: Condition<Then>, message?: Message) => asserts condition =
  /* @__PURE__ */ withEntryPoints(function assume(
    condition: unknown,
    message?: unknown,
    site?: unknown,
    ...slots: unknown[]
  ): void {
    if (!holds(condition, message, site)) skip(condition, message, site, ...slots);
    ran(site);
  });

function skip(condition: unknown, message: unknown, site: unknown, ...slots: unknown[]): never {
  const note = takeNote();
  ran(site);
  const failure = activeProfile(PRODUCTION).buildFailure(
    { kind: 'assume', results: [condition], message, site, slots, note },
    assume,
  );
  // A missing `await` is a mistake in the test, and must not switch it off.
  if (!isThenable(condition)) {
    const test = currentTest();
    if (test && !test.ended) test.skip(format(failure, { color: false }));
    failure.context.push('There is no running test to skip.');
  }
  throw errorAt(failure, assume, PRODUCTION);
}
