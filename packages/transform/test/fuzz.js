// npm run fuzz [cases] [seed] [hosts]
// The hosts are by default text,babel,typescript,traced. All use one planner, and text is the quickest.
import { startVitest } from 'vitest/node';

const [cases = '200000', seed = String(Date.now() % 1e9), hosts = ''] = process.argv.slice(2);
console.log(`Running ${cases} cases from seed ${seed}.`);
Object.assign(process.env, {
  CHECKMUST_FUZZ_CASES: cases,
  CHECKMUST_FUZZ_SEED: seed,
  CHECKMUST_FUZZ_HOSTS: hosts,
});
await startVitest('test', ['test/fuzz/'], { watch: false, project: 'slow' });
