// npm run fuzz [cases] [seed]
import { startVitest } from 'vitest/node';

const [cases = '200000', seed = String(Date.now() % 1e9)] = process.argv.slice(2);
console.log(`Running ${cases} cases from seed ${seed}.`);
Object.assign(process.env, { CHECKMUST_FUZZ_CASES: cases, CHECKMUST_FUZZ_SEED: seed });
await startVitest('test', ['test/fuzz/'], { watch: false, project: 'slow' });
