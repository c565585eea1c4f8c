// Runs Vitest through its Node API, with the project's own configuration and one more plugin.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as VitestNode from 'vitest/node';
import { RunFolder } from '../../protocol/run.js';
import { whyPlugin } from './plugin.js';
import { reporter } from './reporter.js';

const folder = new RunFolder();
const { only } = folder.plan;
const entry = createRequire(join(process.cwd(), 'package.json')).resolve('vitest/node');
const { parseCLI, startVitest } = (await import(pathToFileURL(entry).href)) as typeof VitestNode;

const { filter, options } = parseCLI(['vitest', ...process.argv.slice(2)]);
const vitest = await startVitest(
  'test',
  only ? [only] : filter,
  {
    ...options,
    run: true,
    watch: false,
    ui: false,
    update: false,
    bail: 0,
    coverage: { enabled: false },
    reporters: [reporter(folder)],
  },
  { plugins: [whyPlugin(folder.plan, options.testTimeout)] },
);
await vitest.exit();
