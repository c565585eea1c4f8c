// stored/ holds code as released transforms compiled it. Never compile it again: it has to keep
// working as it is. The wording of the reports may improve, but no value may be lost.
import { transformSync } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { load } from '../../transform/test/hosts.js';
import { collect, definePredicate, format } from '../src/index.js';
import { loadTestProfile } from '../src/runners/load-profile.js';
import { TestAttempt } from '../src/runners/test-attempt.js';
import { runInScope } from '../src/scope/scope.js';

await loadTestProfile();

const folder = new URL('stored/', import.meta.url);

const warn = vi.hoisted(() => vi.spyOn(console, 'warn'));

/** What stored code finds around it: a runner that logs each test's errors, and other libraries. */
function surroundings(log) {
  let caught;
  async function test(name, body) {
    caught = [];
    const facts = { name, file: undefined, updating: false, failRun: log };
    const attempt = new TestAttempt({ ...facts, caught: () => caught });
    await runInScope(attempt.scope, async () => body()).catch((error) => caught.push(error));
    for (const error of attempt.end()) log(error.message.trimEnd());
  }
  function waitFor(attempt) {
    try {
      attempt();
    } catch {
      attempt();
    }
  }
  // A promise's error is known by the line in its stack.
  const stack = 'Error: it is not 9\n    at cart.js:49:12';
  const eventually = {
    equal: () => Promise.reject(Object.assign(new Error('it is not 9'), { stack })),
  };
  const soft = (got) => ({
    to: { equal: (want) => got === want || caught.push(new Error(`${got} is not ${want}`)) },
  });
  const isEven = definePredicate(
    (n) => n % 2 === 0,
    () => 'It is odd.',
  );
  const expect = Object.assign(() => ({ eventually }), { soft });
  return {
    globals: { test, waitFor },
    modules: { chai: { expect }, './predicates.js': { isEven } },
  };
}

test.each(readdirSync(folder))('%s still gives its reports', async (name) => {
  const stored = readFileSync(new URL(name, folder), 'utf8');
  const { code } = transformSync(stored, { format: 'cjs' });
  const logged = [];
  const log = (text) => logged.push(text);
  warn.mockImplementation(log);
  const failures = await collect(() => load(code, surroundings(log)).run(log));
  const reports = [...failures.map((failure) => format(failure)), ...logged];
  await expect(`${reports.join('\n\n')}\n`).toMatchFileSnapshot(`stored-reports/${name}`);
});
