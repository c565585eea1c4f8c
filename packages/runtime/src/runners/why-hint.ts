// A run with a failed test names `checkmust why` once. The line goes to stderr, which no reporter
// that writes for a program uses.
import { environment } from '../base/environment.js';
import { orUndefined } from '../base/reflect.js';

export const WHY_HINT =
  'checkmust: To see what the code did in a failed test, run: npx checkmust why';

/** The command sets this variable in the runs that it starts. */
export function wantsWhyHint(): boolean {
  return !environment('CHECKMUST_WHY');
}

const PLANNED = Symbol.for('checkmust.why-hint');

/**
 * For a runner whose main process loads no code of ours: writes the line as `host` exits, if
 * `hasFailed` says so then, and no other worker of the run has.
 */
export function nameWhyAtExit(host: NodeJS.Process, hasFailed = (): boolean => true): void {
  if (PLANNED in host || !wantsWhyHint()) return;
  Object.defineProperty(host, PLANNED, { value: true });
  const isWorker = !!host.send || !!host.env.NODE_TEST_CONTEXT;
  const isThread = !host.getBuiltinModule?.('node:worker_threads').isMainThread;
  const run = isThread ? host.pid : isWorker && host.ppid;
  host.once('exit', () => {
    if (hasFailed() && (!run || orUndefined(() => claim(host, run))))
      host.stderr.write(`${WHY_HINT}\n`);
  });
}

/** Leaves an empty file that is named after the run's main process. Throws if it is there already. */
function claim(host: NodeJS.Process, run: number): true {
  const fs = host.getBuiltinModule('node:fs');
  const path = host.getBuiltinModule('node:path');
  const temporary = host.getBuiltinModule('node:os').tmpdir();
  const folder = path.join(temporary, `checkmust-failed-runs-${host.getuid?.() ?? ''}`);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  fs.writeFileSync(path.join(folder, String(run)), '', { flag: 'wx' });
  // A link may lead to files that are none of ours.
  if (!fs.lstatSync(folder).isDirectory()) return true;
  for (const name of fs.readdirSync(folder).filter((one) => /^\d+$/.test(one))) {
    // The signal 0 is not sent. It only tells whether that run is still going.
    const isOver = !orUndefined(() => host.kill(Number(name), 0));
    if (isOver) orUndefined(() => fs.unlinkSync(path.join(folder, name)));
  }
  return true;
}
