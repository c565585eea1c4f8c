import type { Entry } from '../base/entry.js';
import type { RunningTest } from '../model/scope.js';

/** Deep enough to reach the test through a few layers of application code. */
const FRAMES = 60;

/** The outermost line of the test's file on the stack, other than the failed check's own. */
export function calledFrom(
  file: NonNullable<RunningTest['file']>,
  entry: Entry,
): string | undefined {
  const limit = Error.stackTraceLimit;
  const holder = { stack: '' };
  Reflect.set(Error, 'stackTraceLimit', FRAMES);
  Error.captureStackTrace?.(holder, entry);
  Reflect.set(Error, 'stackTraceLimit', limit);
  const path = file.path.replaceAll('\\', '/');
  const frame = String(holder.stack)
    .split('\n')
    .filter((line) => /:\d+:\d+\)?$/.test(line))
    .slice(1)
    .findLast((line) =>
      [path, encodeURI(path)].some((form) => line.replaceAll('\\', '/').includes(form)),
    );
  const place = frame && /(:\d+:\d+)\)?$/.exec(frame)?.[1];
  return place && `called from ${file.relative}${place}`;
}
