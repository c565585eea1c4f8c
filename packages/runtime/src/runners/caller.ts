import type { Entry } from '../base/entry.js';
import { orUndefined } from '../base/reflect.js';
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
  const place = outermostPlace(String(holder.stack), file.path);
  return place && `called from ${file.relative}${place}`;
}

/** The `:line:column` of the last frame in the file at `path`, not counting the first frame. */
export function outermostPlace(stack: string, path: string): string | undefined {
  const frames = [...stack.matchAll(/^(.*)(:\d+:\d+)\)?$/gm)].slice(1);
  const wanted = comparable(path);
  return frames.findLast(([, text = '']) =>
    readings(text).some((reading) => comparable(reading).endsWith(wanted)),
  )?.[2];
}

/** A frame has a path or a URL. Tools differ in what they escape in a URL, and may add a query. */
function readings(frame: string): string[] {
  const withoutQuery = frame.replace(/\?[^/\\]*$/, '');
  return [frame, withoutQuery, orUndefined(() => decodeURIComponent(withoutQuery)) ?? frame];
}

/** Windows has two separators, and drive letters in either case. */
function comparable(path: string): string {
  return path.replaceAll('\\', '/').replace(/\b[A-Z]:\//g, (drive) => drive.toLowerCase());
}
