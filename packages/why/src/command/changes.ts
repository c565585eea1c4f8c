// The lines that differ from Git's HEAD.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { pathFrom } from '../trace/paths.js';

/** By path from `root`. `'all'` stands for a file that Git does not know. Empty outside a repository. */
export function changedLines(root: string): Map<string, number[] | 'all'> {
  const git = (cwd: string, ...args: string[]): string | undefined => {
    const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
    const { status, stdout } = spawnSync(
      'git',
      ['--no-optional-locks', '-c', 'core.quotePath=false', ...args],
      options,
    );
    return status === 0 ? stdout : undefined;
  };
  const changes = new Map<string, number[] | 'all'>();
  const found = git(root, 'rev-parse', '--show-toplevel')?.trimEnd();
  const top = found && realpathSync(found);
  const diff =
    top &&
    git(top, 'diff', 'HEAD', '-U0', '--no-color', '--no-ext-diff', '--no-textconv', '--no-prefix');
  // Without a commit, all is new, which says nothing.
  if (!top || diff === undefined) return changes;

  let lines: number[] = [];
  for (const [, file, start, count = '1'] of diff.matchAll(
    /^--- .*\n\+\+\+ (.*?)\t?$|^@@ \S+ \+(\d+)(?:,(\d+))? @@/gm,
  )) {
    if (file !== undefined) changes.set(pathFrom(root, join(top, file)), (lines = []));
    else if (count === '0') lines.push(Number(start) + 1);
    else for (let index = 0; index < Number(count); index++) lines.push(Number(start) + index);
  }
  for (const file of git(top, 'ls-files', '--others', '--exclude-standard', '-z')?.match(
    /[^\0]+/g,
  ) ?? [])
    changes.set(pathFrom(root, join(top, file)), 'all');
  return changes;
}
