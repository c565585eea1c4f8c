import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { check, equal } from 'checkmust';
import { patch, tempDir } from 'checkmust/kit';
import { test } from 'checkmust/playwright';

const settings = { mode: 'real' };
const modes = [];
let kept;

test.describe('clean-up', () => {
  test.afterEach(() => void modes.push(settings.mode));
  test.afterAll(() => {
    writeFileSync('seen.json', JSON.stringify({ kept, modes: [...modes, settings.mode] }));
  });

  test('patches and fails', () => {
    patch(settings, 'mode', 'fake');
    kept = tempDir().path;
    console.log(`made ${kept}`);
    check(false, 'on purpose');
  });
});

test('finds the patch undone after the hooks, and the folder kept', () => {
  const seen = JSON.parse(readFileSync('seen.json', 'utf8'));
  check(equal(seen.modes, ['fake', 'real']));
  check(existsSync(seen.kept));
});
