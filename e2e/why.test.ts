import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { type Project, project, toolchains } from './harness/project.js';

const RUNNERS = {
  Vitest: 'vitest run --globals --testTimeout=500',
  Jest: 'node --experimental-vm-modules node_modules/.bin/jest --testTimeout=500',
  Mocha: 'mocha --timeout 500',
  'node:test': 'node --import ./globals.js --test',
};

const STORE = 'node_modules/.cache/checkmust/why';

/** Runs the command, and reads the trace that it has saved, if any. */
async function why(app: Project, line: string, { folder = '.', ...env } = {}) {
  const saved = [join(folder, STORE, 'trace.json'), join(STORE, 'trace.json')];
  for (const file of saved) rmSync(join(app.dir, file), { force: true });
  const result = await app.run(`cd ${folder} && checkmust why ${line}`, env);
  const file = saved.find((path) => existsSync(join(app.dir, path)));
  return { ...result, trace: file && JSON.parse(app.read(file)) };
}

/** As in `discounted(100, 10) → 100`, for the calls that the test made. */
function callsIn({ calls, functions, values }) {
  const text = (id) => values[id]?.text;
  return calls
    .filter(({ phase }) => phase === 'test')
    .map(
      (call) =>
        `${functions[call.function].name}(${call.arguments.map(text).join(', ')}) → ${text(call.result)}`,
    );
}

function expectTheCartsFailure({ code, output, trace }) {
  expect(code, output).toBe(1);
  expect(trace.replay).toEqual({ verdict: 'same', notes: [] });
  expect(trace.failure).toMatchObject({
    kind: 'assertion',
    test: { titles: ['a cart', 'gives a discount'] },
  });
  expect(trace.failure.stack).toEqual([{ file: 'cases/cart.test.js', line: 20 }]);
  expect(trace.failure.report).toMatch(/cart\.add\(100, qty\).*\n +│\n +10\b/);
  expect(trace.otherFailures.map(({ test }) => test.titles[1])).toEqual(['is never empty']);
  expect(trace.coverage.map(({ outcome }) => outcome)).toEqual([
    'passed',
    'passed',
    'target',
    'failed',
  ]);
  expect(callsIn(trace)).toContain('discounted(100, 10) → 100');
}

describe.each(toolchains([{}], []))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await project('why', toolchain);
  });

  test('finds the runner, traces the first failure, and answers from the saved trace', async () => {
    const result = await why(app, '');
    expectTheCartsFailure(result);
    expect(result.stdout).toContain('Cart.total() → 1000');
    expect(existsSync(join(app.dir, 'node_modules/.vite'))).toBe(false);

    const answer = await app.run('npx checkmust why --in discounted');
    expect(answer).toMatchObject({ code: 0, output: answer.stdout });
    expect(answer.stdout).toMatch(/if \(qty > 10\).*false/);

    const source = app.read('src/cart.js');
    app.write('src/cart.js', `${source}\n`);
    const stale = await app.run('checkmust why --tree');
    app.write('src/cart.js', source);
    expect(stale.stdout).toMatch(/older than its sources: src\/cart\.js/);
  });

  test('shows the variables around an exception, and an error that was swallowed', async () => {
    const { stdout } = await why(app, `cases/shop.test.js:4 -- ${RUNNERS['node:test']}`);
    expect(stdout).toContain('entry = undefined');
    expect(stdout).toMatch(/SyntaxError.*src\/shop\.js:11/);
  });

  test.each([
    [`cases/passing.test.js -- ${RUNNERS['node:test']}`, 0, 'No test fails (1 ran).'],
    [
      `refunds -- ${RUNNERS['node:test']} cases/cart.test.js`,
      2,
      'No failure matches "refunds". These tests fail:\n  cases/cart',
    ],
    [
      '-- vitest run --config missing.js',
      2,
      /though no test had failed\. It printed:[^]*missing\.js/,
    ],
    ['-- jest', 2, 'jest is not installed'],
    ['-- ava', 2, 'finds no test runner in "ava"'],
    ['--bail', 2, 'has no option --bail'],
    ['--tree', 2, 'No trace has been saved'],
  ])('why %s says what is the matter', async (line, exitCode, message) => {
    const { code, output, trace } = await why(app, line);
    expect(output).toMatch(message);
    expect([code, trace]).toEqual([exitCode, undefined]);
  });
});

const OLDEST = { node: 20, tools: { vitest: '3.2.7', jest: '29.7.0', mocha: '11.8.0' } };
const NEWEST = {
  node: 24,
  tools: {
    vitest: '5.1.2',
    jest: '30.5.2',
    mocha: '12.0.3',
    '@babel/preset-env': '7.29.20',
    '@babel/preset-react': '7.29.17',
    '@babel/preset-typescript': '7.29.17',
    '@swc/core': '1.16.31',
    '@swc/jest': '0.2.39',
    'mock-fs': '5.5.0',
    'ts-jest': '29.4.15',
    tsx: '4.23.16',
    typescript: '5.9.3',
  },
};

describe.each(toolchains([], [OLDEST, NEWEST]))('Node $node', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await project('why', toolchain);
  });

  describe.each(Object.entries(RUNNERS))('%s', (name, runner) => {
    test('traces a failed assertion', async () => {
      expectTheCartsFailure(await why(app, `cases/cart.test.js -- ${runner}`));
    });

    test('knows where a test waited', async () => {
      // node:test has no timeout of its own, and Node 24 waits even with nothing left to do.
      const isEndless = name === 'node:test' && toolchain.node === 24;
      const line = `cases/waits.test.js ${isEndless ? '--timeout 2' : ''} -- ${runner}`;
      const { output, trace } = await why(app, line);
      expect(trace?.failure.kind, output).toBe(isEndless ? 'stopped' : 'timeout');
      expect(trace.waiting.map((step) => trace.sites[trace.steps[step].site].line)).toEqual([
        18, 4,
      ]);
    });

    test.runIf(toolchain.node === 24).each(['load', 'hook'])(
      'traces an exception in a %s',
      async (place) => {
        const { output, trace } = await why(app, `cases/${place}.test.js -- ${runner}`);
        expect(trace?.replay.verdict, output).toBe('same');
        expect(callsIn(trace).join()).toContain('priceOf() → TypeError');
      },
    );

    test.runIf(toolchain.node === 24)('names a build error', async () => {
      app.write('cases/broken.test.js', "it('is broken', () => {;\n");
      const { code, output, trace } = await why(app, `cases/broken.test.js -- ${runner}`);
      expect(output).toMatch(/SyntaxError|invalid JS syntax|Parse/);
      expect(output).not.toMatch(/^Tracing /m);
      expect([code > 0, trace]).toEqual([true, undefined]);
    });
  });

  test('traces workspace packages under Vitest, with projects, mocks and the plugin', async () => {
    mkdirSync(join(app.dir, 'monorepo/node_modules'), { recursive: true });
    symlinkSync('../packages/prices', join(app.dir, 'monorepo/node_modules/prices'));
    const { output, trace } = await why(app, '', { folder: 'monorepo' });
    expect(trace?.replay, output).toEqual({ verdict: 'same', notes: [] });
    expect(trace.failure.report).toMatch(/check\(withTax\(rate\(\)\) === 120\)\n[^]*200/);
    expect(callsIn(trace)).toContain('withTax(100) → 200');
  });

  test.each(['Vitest', 'Jest'])('%s writes no snapshot', async (name) => {
    const source = app.read('trust/snapshot.test.js');
    const { output, trace } = await why(app, `trust/snapshot.test.js -- ${RUNNERS[name]} -u`);
    expect(trace?.failure.test.titles, output).toEqual(['has a wrong snapshot']);
    expect(app.read('trust/snapshot.test.js')).toBe(source);
    expect(readdirSync(join(app.dir, 'trust'))).not.toContain('__snapshots__');
  });

  test("reads snapshots through the project's own environment under Vitest", async () => {
    const command = `${RUNNERS.Vitest} --config trust/own-snapshots.config.js`;
    const { output, trace } = await why(app, `trust/snapshot.test.js -- ${command}`);
    expect(trace?.failure.expected, output).toBe('"kept elsewhere"');
  });

  test('tells the attempts of a retried test from its namesake under Jest', async () => {
    const { output, trace } = await why(app, `trust/retried.test.js -- ${RUNNERS.Jest}`);
    expect(trace?.replay.verdict, output).toBe('same');
    expect(callsIn(trace).filter((call) => call.startsWith('double'))).toEqual(['double(7) → 14']);
  });
});

describe.each(toolchains([], [NEWEST]))('Node $node, in one version', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await project('why', toolchain);
  });

  test.each([
    ['jest', 'babel'],
    ['jest', 'babel-plugin'],
    ['jest', 'ts-jest'],
    ['jest', 'swc'],
    ['mocha --require tsx/cjs label.spec.ts', ''],
    ['tsx --import ../globals.js --test label.spec.ts', ''],
  ])('traces TypeScript and JSX under %s %s', async (command, COMPILER) => {
    const { output, trace } = await why(app, `-- ${command}`, { folder: 'typed', COMPILER });
    expect(trace?.replay, output).toEqual({ verdict: 'same', notes: [] });
    expect(trace.failure.report.match(/\b250\b/g).length).toBeGreaterThan(0);
    expect(callsIn(trace)).toContain("Price.label() → '<b>50'");
  });

  test('picks a soft check by its tag, and does not count it as passed', async () => {
    const { trace } = await why(app, `cases/checks.test.js:1.0.1 -- ${RUNNERS.Vitest}`);
    const passed = trace.steps
      .map(({ site }) => trace.sites[site])
      .filter(({ kind }) => kind === 'passed');
    expect(passed.map(({ line }) => line)).toEqual([6, 8]);
  });

  test.each([
    ['trust/flaky.test.js', 'flaky'],
    ['trust/source.test.js', 'changed-by-tracing'],
    ['trust/first.test.js trust/second.test.js', 'depends-on-others'],
  ])('says of %s that it is %s', async (files, verdict) => {
    const { stdout, trace } = await why(app, `-- mocha ${files}`, {
      RUNS_FILE: join(app.dir, 'runs'),
    });
    expect(trace.replay.verdict).toBe(verdict);
    expect(stdout).toContain(trace.replay.notes[0].slice(0, 40));
  });

  test('traces a test that replaces the file system', async () => {
    const { output, trace } = await why(app, '-- mocha trust/mock-fs.test.js');
    expect(trace?.replay.verdict, output).toBe('same');
    expect(callsIn(trace)).toContain("readOrder('[]') → ");
  });

  test("masks by the project's own rule, which Jest keeps in another realm", async () => {
    const { output, trace } = await why(app, `trust/redact.test.js -- ${RUNNERS.Jest}`);
    expect(trace && callsIn(trace), output).toContain("logIn([redacted], 'pin') → 12");
  });

  test('shows no diff for a function that did not throw', async () => {
    const { output, trace } = await why(app, `cases/returns.test.js -- ${RUNNERS.Vitest}`);
    expect(trace?.failure.report, output).toMatch(/to throw an error/);
    expect(trace.failure.report).not.toMatch(/Expected|Received/);
  });

  test('traces a rejection that nothing handles', async () => {
    const { output, trace } = await why(app, `cases/unhandled.test.js -- ${RUNNERS.Vitest}`);
    expect(trace?.replay.verdict, output).toBe('same');
    expect(callsIn(trace).join()).toContain('pay(undefined) → TypeError');
  });

  test('saves no secret', async () => {
    const { output, trace } = await why(
      app,
      `"logs in" -- ${RUNNERS['node:test']} cases/shop.test.js`,
    );
    expect(callsIn(trace)).toContain("logIn('ann', [redacted]) → 25");
    expect(output + JSON.stringify(trace)).not.toContain('horse');
  });

  test('keeps the end of a hot loop', async () => {
    const { stdout, trace } = await why(
      app,
      `"runs hot" -- ${RUNNERS['node:test']} cases/shop.test.js`,
    );
    expect(stdout).toMatch(/events in the middle are left out/);
    expect(trace.steps.length).toBeLessThan(130_000);
    expect(callsIn(trace)).toContain('countTo(2000000) → 2000000');
  });

  test('stops an endless loop, and shows it', async () => {
    const PID_FILE = join(app.dir, 'stopped.pid');
    const { output, trace } = await why(
      app,
      `cases/endless.test.js --timeout 3 -- ${RUNNERS.Vitest}`,
      { PID_FILE },
    );
    expect(trace?.failure.kind, output).toBe('stopped');
    expect(trace.sites[trace.steps.at(-1).site].line).toBe(23);
    await expectGone(app.read('stopped.pid'));
  });

  test('traces a test that is stuck in a regular expression', async () => {
    const { output, trace } = await why(
      app,
      `--timeout 2 -- ${RUNNERS['node:test']} cases/stuck.test.js`,
    );
    expect(trace?.replay.verdict, output).toBe('same');
    expect(trace.sites[trace.steps.at(-1).site].line).toBe(3);
  });

  test('does not take a process that exits for a pass', async () => {
    const { output, trace } = await why(app, '-- mocha cases/exit.test.js');
    expect(trace?.failure.message, output).toBe('The process ended while this test was running.');
  });

  test('leaves no process and no file after Ctrl-C', async () => {
    const TMPDIR = join(app.dir, 'tmp');
    mkdirSync(TMPDIR);
    const args = `node_modules/.bin/checkmust why cases/endless.test.js -- ${RUNNERS['node:test']}`;
    const env = { TMPDIR, PID_FILE: join(app.dir, 'interrupted.pid') };
    const child = spawn(process.execPath, args.split(' '), { cwd: app.dir, env, stdio: 'ignore' });
    await vi.waitFor(() => expect(app.read('interrupted.pid')).not.toBe(''), 30_000);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([130, null]);
    await expectGone(app.read('interrupted.pid'));
    expect(readdirSync(TMPDIR)).toEqual([]);
  });
});

/** A killed process stays a zombie until it is collected, which a container may never do. */
function expectGone(pid: string) {
  const state = () => spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout;
  return vi.waitFor(() => expect(state()).toMatch(/^\s*(Z|$)/), 5000);
}
