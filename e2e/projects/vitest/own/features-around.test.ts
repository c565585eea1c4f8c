import { check } from 'checkmust';
import * as vitest from 'vitest';

// Vitest 3.2 and 4.0 have none.
vitest.aroundEach?.(async (runTest, { task }) => {
  check(task.name !== 'guilty around it', 'on the way in');
  await runTest();
  check(task.name !== 'guilty around it', 'on the way out');
});

vitest.test.concurrent('guilty around it', () => {});
vitest.test.concurrent('innocent around it', () => {});
