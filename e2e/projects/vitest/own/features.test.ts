import { check, type CheckError, must } from 'checkmust';
import { afterEach, beforeAll, beforeEach, describe, test, vi } from 'vitest';

test.extend({ port: 80 })('uses a fixture', ({ port }) => {
  check(port === 443);
});

test('loads the runtime again', async () => {
  vi.resetModules();
  const { check } = await import('checkmust');
  check(false);
  check(false, 'carried on');
});

test('times out', { timeout: 50 }, async () => {
  check(false, 'before the timeout');
  await new Promise(() => {});
});

test('annotates after a failed check', async ({ annotate, onTestFailed }) => {
  onTestFailed(({ task }) => console.log(`onTestFailed saw ${task.result?.errors?.length}`));
  check(false);
  await annotate('still running');
});

test('fails again in onTestFailed', ({ onTestFailed }) => {
  onTestFailed(() => void check(false, 'while cleaning up'));
  check(false);
});

describe.concurrent('concurrent hooks', () => {
  afterEach(async ({ task }) => {
    await new Promise((resolve) => setTimeout(resolve, 10));
    check(task.name !== 'guilty in its hook');
  });
  test('guilty in its hook', () => {});
  test('innocent in its hook', () => {});
});

describe.concurrent('concurrent clean-ups', () => {
  const isInnocent = ({ name }: { name: string }) => name.startsWith('innocent');
  const withFixture = test.extend<{ fixture: number }>({
    async fixture({ task }, use) {
      check(isInnocent(task), 'in a fixture');
      await use(1);
      check(isInnocent(task), 'in a teardown');
    },
  });
  beforeEach(
    ({ task }) =>
      () =>
        check(isInnocent(task), 'in a clean-up'),
  );
  for (const name of ['guilty in its clean-ups', 'innocent in its clean-ups']) {
    withFixture(name, ({ fixture, task, onTestFinished }) => {
      onTestFinished(() => check(isInnocent(task), `when finished with ${fixture}`));
    });
  }
});

test('fails a must', () => {
  let failure: CheckError['failure'] | undefined;
  try {
    must(Math.PI < 3);
  } catch (error) {
    ({ failure } = error as CheckError);
  }
  if (failure) must(failure.kind === 'check');
});

describe('a suite that cannot start', () => {
  beforeAll(() => must(Math.PI < 3, 'a must in beforeAll'));
  test('is skipped', () => {});
});
