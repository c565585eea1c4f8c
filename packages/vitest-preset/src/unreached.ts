// Finds the test that is green because its loop was empty or its callback never fired.
import type { RunnerTask, RunnerTestCase } from 'vitest';
import { remark } from '../../runtime/src/runners/error-text.js';
import type { TestDescription } from '../../transform/src/plan/rewrites/expectations.js';
import type { Provided } from './provided.js';
import { placeOf, readDescription } from './sites.js';
import { failFile, type VitestTest } from './test.js';

export class Unreached {
  readonly #action: Provided['unreached'];
  /** Tests may replace the console's methods. */
  readonly #warn = console.warn.bind(console);
  readonly #sites = new Set<string>();
  readonly #unread: string[] = [];
  /** The tags of the sites that ran, by file. */
  readonly #tags = new Map<string, Set<string>>();
  /** For each test that may be a row among others, what its last try announced and how it went. */
  readonly #rows = new Map<RunnerTask, { description: string; passed: boolean }>();
  readonly #single = new Set<RunnerTask>();

  constructor(action: Provided['unreached']) {
    this.#action = action;
  }

  ran(site: unknown): void {
    if (typeof site !== 'string' || this.#sites.has(site)) return;
    this.#sites.add(site);
    this.#unread.push(site);
  }

  /** Judges a test that is registered once, and returns the errors to fail it with. */
  endTest({ task, description }: VitestTest, passed: boolean): Error[] {
    if (this.#action === 'off' || description === undefined) return [];
    const test = readDescription(description);
    passed &&= !task.fails;
    if (test.repeated || task.repeats) {
      this.#rows.set(task, { description, passed });
      return [];
    }
    this.#single.add(task);
    return passed ? this.#judge(test, task) : [];
  }

  /** Judges the rows of each `test.each` or loop together, if all of them ran and passed. */
  endFile(): void {
    const groups = new Map<string, { task: RunnerTestCase; passed: boolean }>();
    for (const [task, { description, passed }] of this.#rows) {
      const group = groups.get(description) ?? { task: task as RunnerTestCase, passed };
      group.passed &&= passed;
      groups.set(description, group);
    }
    for (const [description, { task, passed }] of groups) {
      const test = readDescription(description);
      // A test from a shared module may have further rows in other files.
      const complete = task.file.filepath.endsWith(test.file) && !this.#mayLackRows(task);
      if (!passed || !complete) continue;
      for (const error of this.#judge(test, task)) failFile(task.file, error);
    }
  }

  /** A test that never began cannot say which source it came from. */
  #mayLackRows(row: RunnerTestCase): boolean {
    const isMissing = (task: RunnerTask): boolean =>
      task.type === 'suite'
        ? task.tasks.some(isMissing)
        : task.mode !== 'todo' &&
          task.result?.state !== 'pass' &&
          !this.#rows.has(task) &&
          !this.#single.has(task) &&
          inTable(task) === inTable(row);
    return isMissing(row.file);
  }

  #judge({ file, sites }: TestDescription, task: RunnerTestCase): Error[] {
    const tags = this.#tagsThatRan(file);
    const taken = new Map<number, Set<number>>();
    for (const [choice, arm] of sites.flatMap((site) => (tags.has(site.tag) ? site.arms : []))) {
      taken.set(choice, (taken.get(choice) ?? new Set<number>()).add(arm));
    }
    const lines = sites
      .filter(({ expected, tag }) => expected && !tags.has(tag))
      .filter(({ arms }) => arms.every(([choice, arm]) => taken.get(choice)?.has(arm) ?? true))
      .map(
        (site) =>
          `${site.kind} ${site.tag} never ran: ${task.name} (${file}:${site.line}:${site.column})`,
      );
    if (this.#action === 'fail') return lines.map(remark);
    for (const line of lines) this.#warn(`checkmust: ${line}`);
    return [];
  }

  #tagsThatRan(file: string): Set<string> {
    for (const site of this.#unread.splice(0)) {
      const place = placeOf(site);
      if (!place) continue;
      this.#tags.set(place.file, (this.#tags.get(place.file) ?? new Set<string>()).add(place.tag));
    }
    return this.#tags.get(file) ?? new Set();
  }
}

function inTable(task: RunnerTask | undefined): boolean {
  return !!task && (!!task.each || inTable(task.suite));
}
