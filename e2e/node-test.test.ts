import { describe, expect, test } from 'vitest';
import { conformance, type Runner } from './harness/conformance.js';
import { project, toolchains } from './harness/project.js';

const NODE = 'node --import checkmust/register';

const nodeTest: Runner = {
  project: 'node-test',
  async report(app, files) {
    const reporters = Object.entries({
      spec: 'stdout',
      './reporter.js': 'out.json',
      junit: 'junit.xml',
    })
      .map(([name, to]) => `--test-reporter ${name} --test-reporter-destination ${to}`)
      .join(' ');
    const run = await app.run(`${NODE} --test ${reporters} ${files}`);
    return { ...run, tests: JSON.parse(app.read('out.json')), junit: app.read('junit.xml') };
  },
};

describe.each(toolchains([{ node: 20 }], [{ node: 22 }, { node: 24 }]))('$title', (toolchain) => {
  conformance(
    { ...nodeTest, lacks: toolchain.node < 24 ? ['retry', 'expected'] : ['retry'] },
    toolchain,
  );

  test('the adapter may be loaded twice, and says nothing where there are no tests', async () => {
    const app = await project('node-test', { ...toolchain, add: ['conformance'] });
    const twice = `${NODE} --import checkmust/node-test --require checkmust/node-test`;
    expect(await app.run(`${twice} --eval 0`)).toMatchObject({ code: 0, output: '' });
    const { code, output } = await app.run(`${twice} --test-reporter tap subtests.js`);
    expect(output.match(/^ *(not )?ok .*/gm).map((line) => line.trim())).toEqual([
      'not ok 1 - guilty child',
      'ok 2 - innocent child',
      'not ok 1 - parent',
      'not ok 2 - takes a done callback',
      'not ok 3 - fails in its after hook',
    ]);
    expect(output.match(/check \S+ failed: .*?(?= \()/g)).toEqual([
      expect.stringContaining('failed: guilty child'),
      expect.stringContaining('failed: takes a done callback'),
      expect.stringContaining('failed: fails in its after hook'),
    ]);
    expect(code).toBe(1);
  });
});
