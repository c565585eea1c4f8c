// Listens to the runtime for the length of one test file.
import type { RunnerTestCase } from 'vitest';
import { environment, hostProcess } from '../../runtime/src/base/environment.js';
import type { RunningTest } from '../../runtime/src/model/scope.js';
import type { Configuration } from '../../runtime/src/model/settings.js';
import { canEnterScopes } from '../../runtime/src/runners/enter-scope.js';
import { soleTestScope } from '../../runtime/src/runners/test-attempt.js';
import { currentTest } from '../../runtime/src/scope/scope.js';
import { state } from '../../runtime/src/scope/state.js';
import { lateCheckScope } from './late.js';
import type { Provided } from './provided.js';
import { VitestTest } from './test.js';
import { Unreached } from './unreached.js';

interface Globals {
  __vitest_worker__?: { config: { snapshotOptions: { updateSnapshot: string } } };
}

export class FileWatch {
  readonly #inBrowser = !hostProcess()?.versions?.node;
  readonly #unreached: Unreached;
  readonly #terminal: Configuration;
  readonly #byAttempt = new Map<RunningTest | undefined, VitestTest>();
  readonly #byTask = new Map<RunnerTestCase, VitestTest>();
  /** The shared fixtures that are being set up. Meanwhile, code in no scope is no test's. */
  readonly #fixtures = new Set<object>();
  /** Spares a passing check the search for its test, unless tests are running concurrently. */
  #sole: VitestTest | undefined;

  constructor(provided: Provided) {
    const unreached = (this.#unreached = new Unreached(provided.unreached));
    this.#terminal = followTerminal(provided.terminal);
    let lastSite: unknown;
    state.watch = (site) => {
      if (site !== lastSite) unreached.ran((lastSite = site));
      const test = this.#sole ?? this.#byAttempt.get(currentTest());
      if (test !== undefined) test.checks++;
    };
    const late = canEnterScopes() ? undefined : lateCheckScope(() => lastSite);
    const findTestScope = late?.find ?? soleTestScope;
    state.findTestScope = () => (this.#fixtures.size > 0 ? undefined : findTestScope());
    // Not enumerable, for tests that look for leaked globals.
    Object.defineProperty(globalThis, '__checkmustTest', {
      configurable: true,
      value: (description: string) => {
        const test = this.#byAttempt.get(currentTest());
        if (test) test.description = description;
        late?.started(description, test?.attempt);
      },
    });
  }

  running(task: RunnerTestCase): VitestTest | undefined {
    return this.#byTask.get(task);
  }

  startAttempt(task: RunnerTestCase): VitestTest {
    const worker = (globalThis as Globals).__vitest_worker__;
    const test = new VitestTest(task, {
      // A browser's stack has the lines of the compiled file.
      file: this.#inBrowser ? undefined : { path: task.file.filepath, relative: task.file.name },
      updating: worker?.config.snapshotOptions.updateSnapshot === 'all',
    });
    this.#byAttempt.set(test.attempt, test);
    this.#byTask.set(task, test);
    this.#findSole();
    return test;
  }

  endAttempt(task: RunnerTestCase): void {
    const test = this.#byTask.get(task);
    if (!test) return;
    test.end((passed) => this.#unreached.endTest(test, passed));
    this.#byAttempt.delete(test.attempt);
    this.#byTask.delete(task);
    // A fixture that hangs is waited for no longer.
    if (this.#byTask.size === 0) this.#fixtures.clear();
    this.#findSole();
  }

  /** Returns what to call when the fixture is ready. */
  startSharedFixture(): () => void {
    const fixture = {};
    // In `beforeAll` there is no test to keep it from.
    if (this.#byTask.size > 0) this.#fixtures.add(fixture);
    this.#findSole();
    return () => {
      this.#fixtures.delete(fixture);
      this.#findSole();
    };
  }

  end(): void {
    state.configurations = state.configurations.filter((layer) => layer !== this.#terminal);
    this.#unreached.endFile();
  }

  #findSole(): void {
    const isAlone = this.#byTask.size === 1 && this.#fixtures.size === 0;
    this.#sole = isAlone ? this.#byTask.values().next().value : undefined;
  }
}

/** Makes the terminal of Vitest's main process the default, below whatever the user configures. */
function followTerminal(terminal: Provided['terminal']): Configuration {
  const layer: Configuration = { ...terminal };
  if (environment('NO_COLOR') ?? environment('FORCE_COLOR')) delete layer.color;
  state.configurations.unshift(layer);
  return layer;
}
