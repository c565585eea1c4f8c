// A running test has the detector without being asked, for checks and for upgraded assertions.
import { check } from 'checkmust';
import { afterEach, expect, test, vi } from 'vitest';
import { HOSTS, load } from '../../../transform/test/hosts.js';
import { loadTestProfile } from '../../src/runners/load-profile.js';
import { TestAttempt } from '../../src/runners/test-attempt.js';
import { runInScope } from '../../src/scope/scope.js';
import { givesAway, madeUp } from './made-up.js';

await loadTestProfile();
afterEach(() => vi.unstubAllEnvs());

test.each([
  'expect(call(given).status).toBe(200)',
  'check(call(given).status === 200)',
  'configure({ causes: false }, () => check(call(given).status === 200))',
])('a key from the environment is masked in %s', async (assertion) => {
  const key = madeUp('mixed', 24);
  vi.stubEnv('SERVICE_API_KEY', key);
  const source = `import { check, configure } from 'checkmust';
    exports.body = async (given, call) => { ${assertion} };`;
  const { body } = load(HOSTS.babel(source, { upgrade: true }), { globals: { expect } });
  const caught = [];
  const attempt = new TestAttempt({ name: 'a', updating: false, caught: () => caught });
  await runInScope(attempt.scope, () => body(key, () => ({ status: 401 }))).catch((error) =>
    caught.push(error),
  );
  const [{ message }] = attempt.end();
  check(message.includes('[redacted]') && !givesAway(message, key), message);
});
