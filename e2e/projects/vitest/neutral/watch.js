// Runs Vitest in watch mode, edits a source file after the first run, and stops after the second.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { startVitest } from 'vitest/node';

const SOURCE = 'src/price.js';
const original = readFileSync(SOURCE, 'utf8');
let runs = 0;
let editing, finish;
const finished = new Promise((resolve) => (finish = resolve));

const driver = {
  onTestRunStart: () => clearInterval(editing),
  onTestRunEnd(modules) {
    const names = modules.map((module) => `${module.moduleId} ${module.state()}`);
    console.log(`run ${++runs}:`, names.join(', '));
  },
  onWatcherStart() {
    if (runs > 1) return finish();
    // Again and again, since the watcher may not be ready yet.
    editing = setInterval(() => writeFileSync(SOURCE, original.replace('* 10', '* 11')), 1000);
  },
};

const reporters = [driver, './reporter.js'];
const vitest = await startVitest('test', ['price', 'concurrent'], { watch: true, reporters });
await finished;
await vitest.close();
writeFileSync(SOURCE, original);
appendFileSync(process.env.EVENT_LOG, 'closed\n');
process.exit();
