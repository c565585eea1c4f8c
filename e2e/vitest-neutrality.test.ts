// e2e/projects/vitest/neutral never uses checkmust, so adding the plugin must change nothing there.
import { beforeAll, describe, test } from 'vitest';
import { type Comparison, sameWithSetUp } from './harness/neutrality.js';
import { type Project, toolchains } from './harness/project.js';
import { EVERY_VERSION, openVitest, V3, V4, V5 } from './harness/vitest-versions.js';

/**
 * Reporters hide the frames of Vitest and of Node's queues. Which of them fit into a stack's ten
 * depends on what else was waiting. One test logs its whole stack as an event.
 */
const HIDDEN_FRAMES =
  /\n +at .*(node_modules\/(@vitest\/\w+|vitest|vite|vite-node)\/dist|node:internal\/(process|timers|async_hooks)|\(<anonymous>\)).*/g;

function steady(text: string): string {
  return text.replace(/^( +[✓×↓❯] .*?) \d+ms(?=$| [([])/gm, '$1').replace(HIDDEN_FRAMES, '');
}

function comparing(open: () => Project) {
  return (command: string, baseline: Comparison['baseline'], alsoUpgraded = false) =>
    sameWithSetUp(open(), {
      run: () => `cd neutral && ${command} 2>&1`,
      baseline,
      steady,
      alsoUpgraded,
    });
}

describe.each(toolchains([V4], EVERY_VERSION))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await openVitest(toolchain);
  });
  const same = comparing(() => app);

  test('fixtures, hooks, tries, skips, errors, mocks, snapshots and coverage', async () => {
    await same(
      'vitest run --coverage',
      {
        code: 1,
        output: /Test Files +\d+ failed \| \d passed \(11\)[^]*price\.js +\| +[1-9]/,
        events: 170,
      },
      true,
    );
  });

  test('without isolation, in threads, with hooks in the order of definition', async () => {
    await same('vitest run --pool threads --no-isolate --sequence.hooks list fixtures hooks out', {
      code: 1,
      output: /Test Files +3 failed/,
      events: 135,
    });
  });
});

describe.each(toolchains([V4], [V3, V5]))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await openVitest(toolchain);
  });
  const same = comparing(() => app);

  test('in a vm, with retries, parallel hooks and required assertions', async () => {
    const flags = '--pool vmThreads --retry 1 --sequence.hooks parallel --expect.requireAssertions';
    await same(`vitest run ${flags} fixtures`, { code: 1, output: /got none/, events: 50 });
  });

  test('bail', async () => {
    await same('vitest run --bail 1 hooks', {
      code: 1,
      output: /1 failed \| 1 passed/,
      events: 20,
    });
  });

  test('related and --changed choose the same files', async () => {
    const git = 'git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
    const change = `${git} init -q && ${git} add . && ${git} commit -qm 1`;
    const commands = [
      'vitest related --run src/clock.js',
      `${change} && cp price.neutral.js kept.txt && echo >> price.neutral.js`,
      'vitest run --changed',
      'mv kept.txt price.neutral.js && rm -rf .git',
    ];
    await same(`(${commands.join('; ')})`, {
      code: 0,
      output: /Test Files +1 failed \(1\)[^]*price.neutral[^]*Test Files +1 passed \(1\)/,
      events: 8,
    });
  });

  test('watch mode runs the same files again', async () => {
    await same('node watch.js', {
      code: 1,
      output: /run 1: .*concurrent.*price.* passed\nrun 2: \S+price\S+ failed\n/,
      events: 8,
    });
  });
});
