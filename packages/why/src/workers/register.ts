// For Mocha and node:test, whose files Node loads: `checkmust/register`, with the run's options.
import { fileURLToPath } from 'node:url';
import { registerInNode } from '../../../transform/src/hosts/register/node/register.js';
import { giveOptions } from '../../../transform/src/hosts/register/options.js';
import { RunFolder } from '../protocol/run.js';

export function registerForRun(): void {
  const { upgrade, trace } = new RunFolder().plan;
  giveOptions({ upgrade });
  registerInNode(trace && fileURLToPath(new URL('prepare.cjs', import.meta.url)));
}
