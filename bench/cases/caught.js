// A failed `expect` that its test catches, as `vi.waitFor` and fast-check do, upgraded and plain. Both
// run in one Vitest test, since only a test has an adapter to note the failure for.
import { readFileSync } from 'node:fs';
import { writeSuite } from '../inputs.js';
import { atMost, cpuTime, table, VITEST } from '../measure.js';

const ATTEMPTS = `import { expect } from 'vitest';
export function attempts(job) {
  for (let turn = 0; turn < 200; turn++) {
    try {
      expect(job.state).toBe('done');
    } catch {}
  }
}`;

const TEST = `import { writeFileSync } from 'node:fs';
import { test } from 'vitest';
import { race } from '../measure.js';
import * as plain from './plain.js';
import * as upgraded from './upgraded.js';

const JOBS = {
  'a small object': {},
  'an object of 300,000 keys': Object.fromEntries(Array.from({ length: 3e5 }, (_, n) => ['k' + n, n])),
  'an object with 10 MB of text': { stdout: 'a line of output\\n'.repeat(6e5) },
};

test('catches', { timeout: 600_000 }, async () => {
  if (!/cm\\d;/.test(upgraded.attempts))
    throw new Error('Nothing was upgraded.');
  const times = {};
  for (const [name, job] of Object.entries(JOBS)) {
    job.state = 'running';
    const runs = { plain: () => plain.attempts(job), upgraded: () => upgraded.attempts(job) };
    times[name] = await race(runs, { rounds: 41, warmUp: 10 });
  }
  writeFileSync('times.json', JSON.stringify(times));
});`;

writeSuite('caught', 'vitest', 0, {
  'vitest.config.js': `import { checkmust } from 'checkmust/vitest';
    export default { plugins: [checkmust({ upgrade: true, include: ['upgraded.js'] })] };`,
  'plain.js': ATTEMPTS,
  'upgraded.js': ATTEMPTS,
  'caught.test.js': TEST,
});
cpuTime(VITEST, 'caught');
for (const [name, times] of Object.entries(JSON.parse(readFileSync('caught/times.json', 'utf8')))) {
  table(`200 caught failures of expect(job.state), where job is ${name}`, 'ms CPU', times, 'plain');
  atMost(1.2, times, 'upgraded', 'plain');
}
