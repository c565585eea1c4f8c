import type { Entry } from '../base/entry.js';

/** The whole stack above the call of `entry`, as V8 has it: no source map moves or hides a frame. */
export function callStack(entry: Entry): NodeJS.CallSite[] {
  const prepare: unknown = Reflect.get(Error, 'prepareStackTrace');
  const limit = Error.stackTraceLimit;
  try {
    Error.prepareStackTrace = (_, frames) => frames;
    Error.stackTraceLimit = Infinity;
    const holder = { stack: [] };
    Error.captureStackTrace(holder, entry);
    return holder.stack;
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepare);
    Error.stackTraceLimit = limit;
  }
}
