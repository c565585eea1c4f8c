import { check } from 'checkmust';

// Each ends before the one that started before it.
for (let id = 0; id < 12; id++) {
  test(`row ${id}`, async () => {
    await Bun.sleep(60 - id * 5);
    check(id % 3 !== 0, `of row ${id}`);
  });
}
