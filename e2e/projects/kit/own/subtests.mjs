import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { must } from 'checkmust';
import { captureStdio, setEnv } from 'checkmust/kit';

test('parent', async (t) => {
  setEnv({ KIT_MODE: 'parent' });
  const io = captureStdio();
  await t.test('first child', () => {
    setEnv({ KIT_MODE: 'child' });
    console.log(process.env.KIT_MODE);
  });
  await sleep(50);
  await t.test('second child', () => console.log(process.env.KIT_MODE));
  await sleep(50);
  must(io.stdout === 'child\nparent\n');
});
