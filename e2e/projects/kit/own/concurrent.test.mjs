import { setTimeout as sleep } from 'node:timers/promises';
import { check } from 'checkmust';
import { captureStdio, patch, setEnv } from 'checkmust/kit';

const settings = { a: 0, b: 0 };

describe.concurrent('together', () => {
  test('holds', async () => {
    setEnv({ KIT_A: '1' });
    patch(settings, 'a', 1);
    const io = captureStdio();
    await sleep(200);
    check(process.env.KIT_A === '1' && !('KIT_B' in process.env) && settings.a === 1);
    check(io.stdout === '');
  });
  const later = (name, fn) => test(name, () => sleep(1).then(fn));
  later('environment', () => setEnv({ KIT_B: '2' }));
  later('same property', () => patch(settings, 'a', 2));
  later('streams', () => captureStdio());
  later('other property', () => {
    patch(settings, 'b', 2);
    console.log('not captured');
  });
});

let late;
test('forgets an await', () => {
  late = sleep(50).then(() => setEnv({ KIT_A: 'late' }));
});
test('late', () => late);
