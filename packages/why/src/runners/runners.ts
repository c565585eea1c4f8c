// How each runner is started, so that it reports to us and writes nothing into the project.
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

import { built } from '../protocol/built.js';
import { MOCHA_ENTRY } from '../protocol/run.js';
import { folderWith, pathFrom } from '../trace/paths.js';
import { programOf, type Runner, withoutFlags } from './runner.js';

const literalGlob = (path: string): string => path.replace(/[*?[(){]/g, '[$&]');

export const vitest: Runner = {
  name: 'vitest',
  nodeArguments({ args, cwd, testTimeout }) {
    programOf('vitest', cwd, 3);
    const kept = withoutFlags(
      args,
      /^(w|watch|ui)$/,
      testTimeout === undefined ? /^reporter$/ : /^(reporter|test-?timeout)$/i,
    );
    return [
      built('vitest.js'),
      ...kept,
      ...(testTimeout === undefined ? [] : [`--testTimeout=${testTimeout}`]),
    ];
  },
};

export const jest: Runner = {
  name: 'jest',
  nodeArguments({ args, cwd, plan, testTimeout, store }) {
    const isSerial = !!plan.only;
    const kept = withoutFlags(
      args,
      /^(u|update-?snapshot|watch|watch-?all|(no-)?(collect-?)?coverage|b|bail|(no-)?ci|json|force-?exit|f|only-?failures)$/i,
      /^(reporters|runner|cache-?directory|output-?file|test-?results-?processor|max-?concurrency)$/i,
    );
    return [
      programOf('jest', cwd, 29),
      ...(isSerial
        ? [...withoutFlags(kept, /^(i|run-?in-?band)$/i, /^(w|max-?workers)$/i), '--runInBand']
        : kept),
      ...['--ci', '--coverage=false', '--bail=0', '--watchAll=false', '--forceExit'],
      `--runner=${built('jest-runner.cjs')}`,
      `--reporters=${built('jest-reporter.cjs')}`,
      `--cacheDirectory=${join(store, 'jest')}`,
      // Events are told apart by when they happen.
      ...(plan.trace ? ['--maxConcurrency=1'] : []),
      ...(testTimeout === undefined || /--test-?timeout/i.test(args.join())
        ? []
        : [`--testTimeout=${testTimeout}`]),
    ];
  },
};

/** Many projects list these among their test files, and their tests need them. */
const SUPPORT_FILES = '{_*,*setup*,*helper*,common,bootstrap,init,env,globals,hooks}.*';

export const mocha: Runner = {
  name: 'mocha',
  nodeArguments({ args, cwd, plan, testTimeout, store }) {
    const kept = withoutFlags(
      args,
      /^(w|watch|p|parallel|b|bail|(no-)?exit)$/,
      testTimeout === undefined
        ? /^(R|reporter|O|reporter-options?)$/
        : /^(R|reporter|O|reporter-options?|t|timeouts?)$/,
    );
    const file = plan.only && pathFrom(cwd, plan.trace ? asImport(plan.only, store) : plan.only);
    // Mocha adds the files of its command line to those of its configuration, so the others are ignored.
    const others = file && `!{${literalGlob(file)},{,./}**/${SUPPORT_FILES}}`;
    return [
      programOf('mocha', cwd, 10),
      ...['--require', built('mocha.cjs'), '--require', built('../cjs/mocha.js')],
      ...kept,
      ...['--reporter', built('mocha.cjs'), '--no-parallel', '--no-bail', '--exit'],
      ...(testTimeout === undefined ? [] : ['--timeout', String(testTimeout)]),
      ...(file && others ? ['--ignore', others, '--', file] : []),
    ];
  },
};

/**
 * Mocha would `require` an ES module named .js, and before Node 24 no hook sees what that one imports.
 * So it gets an .mjs file, which it has to import.
 */
function asImport(file: string, folder: string): string {
  const home = folderWith('package.json', dirname(file));
  const isModule =
    home && /"type"\s*:\s*"module"/.test(readFileSync(join(home, 'package.json'), 'utf8'));
  if (!isModule || !file.endsWith('.js')) return file;
  const entry = join(folder, MOCHA_ENTRY);
  writeFileSync(entry, `import ${JSON.stringify(pathToFileURL(file).href)};\n`);
  return entry;
}

/** Node's flags that may have their value as the next word. */
const VALUED_NODE_FLAG =
  /^(-r|-C|--(require|import|(experimental-)?loader|conditions|env-file.*|disable-warning|test-(name|skip)-pattern|test-(concurrency|timeout|shard|global-setup)))$/;

export const nodeTest: Runner = {
  name: 'node:test',
  nodeArguments({ args, plan }) {
    const kept = withoutFlags(
      args,
      /^(watch|test-update-snapshots|experimental-test-coverage)$/,
      /^(test-reporter(-destination)?|(experimental-)?test-isolation|test-coverage-.*)$/,
    );
    const start = kept.findIndex(
      (arg, index) => !arg.startsWith('-') && !VALUED_NODE_FLAG.test(kept[index - 1] ?? ''),
    );
    const [flags, files] = start < 0 ? [kept, []] : [kept.slice(0, start), kept.slice(start)];
    // From Node 21 on, a path is read as a glob.
    const only =
      plan.only && (process.versions.node.startsWith('20.') ? plan.only : literalGlob(plan.only));
    return [
      ...['--require', built('node-test.cjs')],
      ...flags,
      `--test-reporter=${new URL('node-test-reporter.cjs', import.meta.url).href}`,
      ...(only ? [only] : files),
    ];
  },
};
