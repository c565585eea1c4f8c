// A browser cannot tell which test started a timer. But a check is written inside one test, and when
// that test has ended, the check does not belong to whichever test is running now.
import type { Scope } from '../../runtime/src/model/scope.js';
import { soleTestScope, type TestAttempt } from '../../runtime/src/runners/test-attempt.js';
import { runInScope } from '../../runtime/src/scope/scope.js';
import { placeOf, readDescription } from './sites.js';

export function lateCheckScope(failingSite: () => unknown): {
  started: (description: string, attempt: TestAttempt | undefined) => void;
  find: () => Scope;
} {
  const latest = new Map<string, TestAttempt | undefined>();
  const take: Scope['take'] = (error) => {
    const place = placeOf(failingSite());
    const owner = place && latest.get(`${parseInt(place.tag)} ${place.file}`);
    return !!owner?.ended && runInScope(owner.scope, () => !!owner.scope.take?.(error));
  };
  return {
    started(description, attempt) {
      const { test, file } = readDescription(description);
      latest.set(`${test} ${file}`, attempt);
    },
    find: () => ({ parent: soleTestScope(), take }),
  };
}
