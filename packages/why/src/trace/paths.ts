import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const TEST_FOLDER = /(^|\/)(__)?(tests?|specs?|e2e|mocks|fixtures|test-?(utils|helpers))(__)?\//;
const TEST_NAME = /(^|[/._-])(tests?|spec)\.[cm]?[jt]sx?$|(^|\/)test-[^/]*$/;

/** Whether a file is a test or a test's helper, going by its path from the project's folder. */
export function isTestPath(path: string): boolean {
  return TEST_FOLDER.test(path) || TEST_NAME.test(path);
}

/** A path as a trace has it. */
export function pathFrom(root: string, path: string): string {
  return relative(root, path).replaceAll('\\', '/');
}

/** The nearest folder, from `start` upwards, that has an entry of this name. */
export function folderWith(name: string, start: string): string | undefined {
  if (existsSync(join(start, name))) return start;
  return dirname(start) === start ? undefined : folderWith(name, dirname(start));
}
