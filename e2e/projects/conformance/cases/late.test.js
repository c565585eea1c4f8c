import { check } from 'checkmust';
import { test } from '../runner.js';
import { gate } from '../support.js';

const [started, fired] = [gate(), gate()];

test('leaves a timer behind', () => {
  void started.opened.then(() =>
    setTimeout(() => {
      fired.open();
      check(fired === started, 'too late');
    }),
  );
});

test('runs while the timer fires', async () => {
  started.open();
  await fired.opened;
});
