import { resolve } from 'node:path';
import { definePredicate } from '../predicates/define.js';
import { toPath } from './paths.js';
import { statOf, whatIsThere } from './what-is-there.js';

/**
 * Whether a file, or a link to one, is at `path`. The report says what is there instead. A relative
 * path starts at the working directory, as in `node:fs`.
 *
 * @example
 * check(fileExists(join(dir.path, 'index.html')));
 */
export const fileExists: (path: string | URL) => boolean = /* @__PURE__ */ exists(
  'fileExists',
  'isFile',
);

/**
 * Whether a directory, or a link to one, is at `path`. The report says what is there instead. A
 * relative path starts at the working directory, as in `node:fs`.
 *
 * @example
 * check(!dirExists(join(dir.path, 'cache')));
 */
export const dirExists: (path: string | URL) => boolean = /* @__PURE__ */ exists(
  'dirExists',
  'isDirectory',
);

function exists(helper: string, kind: 'isFile' | 'isDirectory'): (path: unknown) => boolean {
  return definePredicate(
    (given: unknown) => {
      const path = resolve(toPath(helper, given));
      return { result: statOf(path)?.[kind]() ?? false, path };
    },
    ({ seen, printer }) => whatIsThere(seen.path, printer.settings),
  );
}
