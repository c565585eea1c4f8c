import assert from 'node:assert';
import { appendFileSync, readFileSync } from 'node:fs';

it('fails in every third run', () => {
  appendFileSync(process.env.RUNS_FILE, '.');
  assert.notStrictEqual(readFileSync(process.env.RUNS_FILE).length % 3, 1);
});
