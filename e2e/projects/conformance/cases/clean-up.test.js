import { existsSync } from 'node:fs';
import { check } from 'checkmust';
import { patch, tempDir } from 'checkmust/kit';
import { afterEach, describe, test } from '../runner.js';

const settings = { mode: 'real' };
const seenByHooks = [];
let kept;

describe('clean-up', () => {
  afterEach(() => void seenByHooks.push(settings.mode));

  test('patches and fails', () => {
    patch(settings, 'mode', 'fake');
    kept = tempDir().path;
    console.log(`made ${kept}`);
    check(false, 'on purpose');
  });

  test('finds the patch undone after the hooks, and the folder kept', () => {
    check(settings.mode === 'real');
    check(seenByHooks.join() === 'fake');
    check(existsSync(kept));
  });
});
