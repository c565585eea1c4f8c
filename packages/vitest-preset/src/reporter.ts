// What the preset does in Vitest's main process, where the results of all workers come together.
import type { Reporter, Vitest } from 'vitest/node';
import { wantsWhyHint, WHY_HINT } from '../../runtime/src/runners/why-hint.js';

/** Each project of a run may have its own copy of the plugin. */
const OURS = Symbol.for('checkmust.vitest.reporter');

export function addReporter({ config }: Vitest): void {
  const { reporters } = config;
  if (reporters.some((reporter) => OURS in reporter)) return;
  const isVerbose = reporters.some((one) => Array.isArray(one) && one[0] === 'verbose');
  const reporter: Reporter & { [OURS]: true } = {
    [OURS]: true,
    onTestRunEnd(modules) {
      const hasFailedTest = modules.some(({ children }) => [...children.allTests('failed')].length);
      if (hasFailedTest && wantsWhyHint()) process.stderr.write(`${WHY_HINT}\n`);
    },
  };
  reporters.push(reporter);
  if (isVerbose) reporters.unshift(HIDE_FAILURES);
}

/**
 * The verbose reporter prints an error's own properties, and so would repeat a report as data.
 * Other reporters still find `failure`, on the prototype.
 */
const HIDE_FAILURES: Reporter = {
  onTestRunEnd(modules) {
    const suites = modules.flatMap((module) => [module, ...module.children.allSuites()]);
    const tests = modules.flatMap(({ children }) => [...children.allTests('failed')]);
    const errors = [
      ...suites.flatMap((suite) => suite.errors()),
      ...tests.flatMap((test) => test.result().errors ?? []),
    ];
    for (const error of errors) {
      if (error.name !== 'CheckError' || !Object.hasOwn(error, 'failure')) continue;
      Object.setPrototypeOf(error, { failure: error.failure });
      delete error.failure;
    }
  },
};
