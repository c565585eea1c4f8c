// The argument that names a failure: a file, `file:line`, `file:tag`, or words of a title.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Source } from '../../../transform/src/base/source.js';
import { endOf, startOf, stringOf } from '../../../transform/src/plan/analyze/syntax.js';
import { isTestPath, pathFrom } from '../trace/paths.js';
import { CommandError } from '../trace/question.js';
import type { FailedTest } from './failures.js';

export interface Which {
  /** The test file that alone has to run, if it names one. */
  only: string | undefined;
  /** The failure that it names. */
  choose(failures: FailedTest[]): FailedTest | undefined | Promise<FailedTest | undefined>;
}

export function readWhich(text: string | undefined, root: string): Which {
  if (text === undefined) return { only: undefined, choose: ([first]) => first };
  const [, name = text, place] = /^(.+?):(\d+(?:\.\d+)*)(?::\d+)?$/.exec(text) ?? [];
  const path = [resolve(name), resolve(root, name)].find((one) =>
    statSync(one, { throwIfNoEntry: false })?.isFile(),
  );
  if (!path && /^\S+\.[cm]?[jt]sx?$/.test(name) && /[\\/]|\.(test|spec)\./.test(name))
    throw new CommandError(`There is no file ${name}. Give its path from the current folder.`);
  if (!path) return { only: undefined, choose: (failures) => byTitle(failures, text) };

  const real = realpathSync(path);
  const file = pathFrom(root, real);
  return {
    only: isTestPath(file) ? real : undefined,
    async choose(failures) {
      const inFile = failures.filter(({ failure: { test, stack } }) =>
        [test, ...stack].some((one) => one.file === file),
      );
      if (place === undefined) return inFile[0];
      if (place.includes('.')) {
        const tag = new RegExp(`(?<![\\d.])${place.replaceAll('.', '\\.')}(?![\\d.])`);
        return inFile.find(({ failure }) => tag.test(failure.report));
      }
      const failsIn = (first: number, last: number): FailedTest | undefined =>
        inFile.find(({ failure }) =>
          failure.stack.some((at) => at.file === file && at.line >= first && at.line <= last),
        );
      const line = Number(place);
      const test = failsIn(line, line)
        ? { first: line, last: line, title: '' }
        : await testAround(real, line);
      return (
        test &&
        (failsIn(test.first, test.last) ?? inFile.find(({ id }) => id.titles.includes(test.title)))
      );
    },
  };
}

/** A whole title wins over a part of one, and that over a part of a file's path. */
function byTitle(failures: FailedTest[], text: string): FailedTest | undefined {
  const simple = (title: string): string => title.toLowerCase().replace(/\s+([>›]\s+)?/g, ' ');
  const wanted = simple(text);
  return (
    failures.find(({ id }) =>
      [id.titles.at(-1), id.titles.join(' ')].some((title) => simple(title ?? '') === wanted),
    ) ??
    failures.find(({ id }) => simple(id.titles.join(' ')).includes(wanted)) ??
    failures.find(({ failure }) => failure.test.file.includes(text))
  );
}

/** The innermost test or suite that has a line. */
async function testAround(
  path: string,
  line: number,
): Promise<{ first: number; last: number; title: string } | undefined> {
  // Not before it is needed: the parser takes as long to load as all the rest of the command.
  const [{ parse }, { readTree }, { chainOf }] = await Promise.all([
    import('../../../transform/src/base/parse.js'),
    import('../../../transform/src/plan/analyze/tree.js'),
    import('../instrument/patterns.js'),
  ]);
  const source = new Source(readFileSync(path, 'utf8'), path);
  const program = parse(source);
  return (program ? readTree(program).calls : [])
    .filter(
      ({ node }) =>
        chainOf(node).some((name) => /^(it|test|specify|describe|suite)$/.test(name)) &&
        node.arguments.length > 1,
    )
    .map(({ node }) => ({
      first: source.place(startOf(node)).line,
      last: source.place(endOf(node)).line,
      title: stringOf(node.arguments[0]) ?? '',
    }))
    .findLast(({ first, last }) => first <= line && line <= last);
}
