// Whole processes under `register`, on a Node with synchronous hooks and on one without.
import { resolve } from 'node:path';
import { writeSuite } from '../inputs.js';
import { atMost, cpuTime, medians, roundsOr, table } from '../measure.js';

writeSuite('register', 'node', 1, {
  'package.json': JSON.stringify({ type: 'module', checkmust: { upgrade: ['node:assert'] } }),
  'hook.js': 'export const load = (url, context, next) => next(url, context);',
  'empty.js': "import { register } from 'node:module';\nregister('./hook.js', import.meta.url);",
});
writeSuite('register-all', 'node', 1, {
  'package.json': JSON.stringify({ type: 'module', checkmust: { upgrade: true } }),
});
const REGISTER = ['--import', 'checkmust/register'];

for (const [version, baseline, flags] of [
  [24, 'bare Node', []],
  [20, 'an empty loader hook', ['--import', './empty.js']],
]) {
  const node = resolve(`node_modules/node${version}/bin/node`);
  const run =
    (...command) =>
    () =>
      cpuTime(command, 'register');
  // These processes are short, so each gets three times the rounds.
  const options = { rounds: 3 * roundsOr(7), warmUp: 1 };

  const tests = await medians(
    {
      [baseline]: run(node, ...flags, '0.test.js'),
      'upgrade: true, second run': () => cpuTime([node, ...REGISTER, '0.test.js'], 'register-all'),
      'node:assert listed, second run': run(node, ...REGISTER, '0.test.js'),
      'node:assert listed, no cache': run(
        'env',
        'CHECKMUST_CACHE=0',
        node,
        ...REGISTER,
        '0.test.js',
      ),
    },
    options,
  );
  table(`A node:test file of 50 upgraded assertions, Node ${version}`, 'ms CPU', tests, baseline);
  atMost(1.2, tests, 'upgrade: true, second run', baseline);
  atMost(1.2, tests, 'node:assert listed, second run', baseline);

  const idle = await medians(
    { [baseline]: run(node, ...flags, 'shop.js'), register: run(node, ...REGISTER, 'shop.js') },
    options,
  );
  table(`A process with nothing to rewrite, Node ${version}`, 'ms CPU', idle, baseline);
}
