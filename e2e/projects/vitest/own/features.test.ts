import { check } from 'checkmust';
import { afterEach, describe, test, vi } from 'vitest';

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

describe.concurrent('concurrent hooks', () => {
  afterEach(async ({ task }) => {
    await new Promise((resolve) => setTimeout(resolve, 10));
    check(task.name !== 'guilty in its hook');
  });
  test('guilty in its hook', () => {});
  test('innocent in its hook', () => {});
});
