// Each job at two sizes, each in a process of its own so that peak memory is the job's.
import { difference, equal, sameMembers } from 'checkmust';
import { transform } from 'checkmust/transform';
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { records, testFile } from '../inputs.js';
import { figure, goal, race } from '../measure.js';

const onFile = (source) => () => transform(source, { filename: 'a.js' });
const onRecords = (count, change, compare) => {
  const [got, want] = [records(count), change(records(count))];
  return () => assert(compare(got, want));
};

/** The smaller size, and what makes the job for a size. */
const JOBS = {
  'transform, checks': [2000, (size) => onFile(testFile(size))],
  'transform, operands': [
    100,
    (size) =>
      onFile(
        `import { check } from 'checkmust';\n${`check(${Array(size).fill('a.b > 1').join(' && ')});\n`.repeat(20)}`,
      ),
  ],
  'equal, records': [100_000, (size) => onRecords(size, (list) => list, equal)],
  'sameMembers, records': [
    100_000,
    (size) => onRecords(size, (list) => list.reverse(), sameMembers),
  ],
  'difference, records': [
    100_000,
    (size) =>
      onRecords(size, (list) => list.toSpliced(size / 2, 1).toSpliced(size / 4, 0, {}), difference),
  ],
};

const [job, size] = process.argv.slice(2);
if (job) {
  const run = JOBS[job][1](Number(size));
  const { ms } = await race({ ms: run }, { rounds: 5, warmUp: 2 });
  console.log(JSON.stringify({ ms, mb: process.resourceUsage().maxRSS / 1000 }));
} else {
  console.log('\nAt ten times the size (peak memory is the whole process, inputs included)');
  for (const [name, [small]] of Object.entries(JOBS)) {
    const [a, b] = [small, small * 10].map((count) =>
      JSON.parse(execFileSync(process.execPath, [process.argv[1], name, String(count)])),
    );
    const growth = (key, unit) =>
      `${figure(a[key])} → ${figure(b[key])} ${unit} (${figure(b[key] / a[key])} ×)`;
    // Quadratic growth would be 100 ×. Caches and the collector take linear work somewhat past 10 ×.
    goal(
      `${name} ${figure(small)} → ${figure(small * 10)}: ${growth('ms', 'ms')}, ${growth('mb', 'MB')}`,
      b.ms < 20 * a.ms && b.mb < 12 * a.mb,
    );
  }
}
