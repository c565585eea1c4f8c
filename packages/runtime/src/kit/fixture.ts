import { dirname, join, resolve } from 'node:path';
import { misuse } from '../base/misuse.js';
import { currentSettings } from '../scope/current-settings.js';
import { showPath, testFolder, toPath } from './paths.js';
import { statOf, whatIsThere } from './what-is-there.js';

/**
 * The absolute path of a file or folder in the nearest `fixtures` or `__fixtures__` folder that has
 * it: beside the test's file or above, within its package. Throws when there is none.
 *
 * @example
 * const orders = readFileSync(fixture('orders', 'small.json'), 'utf8');
 */
export function fixture(...parts: string[]): string {
  const path = join(...parts.map((part) => toPath('fixture', part)));
  const start = testFolder(fixture);
  const candidates = fixtureFolders(start).map((folder) => join(folder, path));
  const found = candidates.find((candidate) => statOf(candidate));
  if (found) return resolve(found);
  const reason = candidates[0]
    ? whatIsThere(candidates[0], currentSettings())
    : `There is no fixtures folder here or above. Create ${showPath(join(start, 'fixtures', path))}.`;
  throw misuse(`fixture found nothing.\n${reason}`);
}

function fixtureFolders(folder: string): string[] {
  const here = ['fixtures', '__fixtures__']
    .map((name) => join(folder, name))
    .filter((path) => statOf(path)?.isDirectory());
  const isLast = dirname(folder) === folder || statOf(join(folder, 'package.json'));
  return isLast ? here : [...here, ...fixtureFolders(dirname(folder))];
}
