// Each job runs in a process of its own, whose peak is then the job's.
import { equal, sameMembers } from 'checkmust';
import { transform } from 'checkmust/transform';
import assert from 'node:assert';
import { denseFile, records } from '../inputs.js';
import { figure, goal, inFreshProcess } from '../measure.js';

/** Garbage from one call adds to the peak of the next, as it does in a suite or a build. */
const CALLS = 7;

/** The limit in MB, the inputs, and the work on them. */
const JOBS = {
  'transform on 20,000 checks': [
    453,
    () => [denseFile('checkmust', 20_000), { filename: 'a.js' }],
    transform,
  ],
  'sameMembers on a million records': [
    1315,
    () => [records(1e6), records(1e6).reverse()],
    sameMembers,
  ],
  'equal on a million records': [undefined, () => [records(1e6), records(1e6)], equal],
};

const peak = () => process.resourceUsage().maxRSS / 1000;

const [job] = process.argv.slice(2);
if (job) {
  const [, makeInputs, work] = JOBS[job];
  const inputs = makeInputs();
  const peaks = [peak()];
  const start = performance.now();
  for (let call = 0; call < CALLS; call++) {
    assert(work(...inputs));
    peaks.push(peak());
  }
  console.log(JSON.stringify({ peaks, ms: (performance.now() - start) / CALLS }));
} else {
  for (const [name, [limit]] of Object.entries(JOBS)) {
    const { peaks, ms } = inFreshProcess(name);
    const [inputs, once, all] = [peaks[0], peaks[1], peaks[CALLS]].map(figure);
    console.log(`\nPeak memory of ${name} (${figure(ms)} ms a call)`);
    console.log(
      `  ${inputs} MB with the inputs, ${once} MB after one call, ${all} MB after ${CALLS}`,
    );
    if (limit) goal(`at most ${figure(limit)} MB`, peaks[CALLS] <= limit);
  }
}
