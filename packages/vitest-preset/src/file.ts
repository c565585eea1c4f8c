// Listens to the runtime for the length of one test file.
import { afterAll, inject, type RunnerTestCase } from 'vitest';
import { environment, hostProcess } from '../../runtime/src/base/environment.js';
import type { RunningTest } from '../../runtime/src/model/scope.js';
import type { Configuration } from '../../runtime/src/model/settings.js';
import { soleTestScope } from '../../runtime/src/runners/test-try.js';
import { currentTest } from '../../runtime/src/scope/scope.js';
import { state } from '../../runtime/src/scope/state.js';
import { lateCheckScope } from './late.js';
import { PROVIDED, type Provided } from './provided.js';
import { VitestTest } from './test.js';
import { Unreached } from './unreached.js';

interface Globals {
  __checkmustTest?: (description: string) => void;
  __vitest_worker__?: { config: { snapshotOptions: { updateSnapshot: string } } };
}

/** Returns the function that starts a try of a test. */
export function watchFile(): (task: RunnerTestCase) => { test: VitestTest; end: () => void } {
  const globals = globalThis as Globals;
  const provided = inject(PROVIDED as never) as Provided;
  const inBrowser = !hostProcess()?.versions?.node;
  const unreached = new Unreached(provided.unreached);
  const running = new Map<RunningTest | undefined, VitestTest>();
  /** Spares a passing check the search for its test, unless tests are running concurrently. */
  let sole: VitestTest | undefined;
  let lastSite: unknown;

  state.watch = (site) => {
    if (site !== lastSite) unreached.ran((lastSite = site));
    const test = sole ?? running.get(currentTest());
    if (test !== undefined) test.checks++;
  };
  const late = inBrowser ? lateCheckScope(() => lastSite) : undefined;
  state.findTestScope = late?.find ?? soleTestScope;
  globals.__checkmustTest = (description) => {
    const test = running.get(currentTest());
    if (test) test.description = description;
    late?.started(description, test?.testTry);
  };

  const terminal = followTerminal(provided.terminal);
  afterAll(() => {
    state.configurations = state.configurations.filter((layer) => layer !== terminal);
    unreached.endFile();
  });

  return (task) => {
    const test = new VitestTest(task, {
      // A browser's stack has the lines of the compiled file.
      file: inBrowser ? undefined : { path: task.file.filepath, relative: task.file.name },
      updating: globals.__vitest_worker__?.config.snapshotOptions.updateSnapshot === 'all',
    });
    const update = (): void => {
      sole = running.size === 1 ? running.values().next().value : undefined;
    };
    running.set(test.testTry, test);
    update();
    const end = (): void => {
      test.end((passed) => unreached.endTest(test, passed));
      running.delete(test.testTry);
      update();
    };
    return { test, end };
  };
}

/** Makes the terminal of Vitest's main process the default, below whatever the user configures. */
function followTerminal(terminal: Provided['terminal']): Configuration {
  const layer: Configuration = { ...terminal };
  if (environment('NO_COLOR') ?? environment('FORCE_COLOR')) delete layer.color;
  state.configurations.unshift(layer);
  return layer;
}
