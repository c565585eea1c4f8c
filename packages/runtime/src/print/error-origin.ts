import { hostProcess } from '../base/environment.js';
import { isKind } from '../value/type-of.js';

/** The place of the first frame of an error's stack that lies in the project's own code. */
export function originOf(error: unknown): string | undefined {
  if (!isKind(error, 'Error')) return undefined;
  const { stack = '', message } = error as Error;
  // A message may quote the stack of another error.
  const frames = stack.replace(message, '').match(/^ +at .*:\d+:\d+\)?$/gm);
  const frame = frames?.find((line) => !/[ (]node:|node_modules/.test(line));
  if (!frame || frame.includes('eval at ')) return undefined;
  // Without the function's name, which the engine may have made up from a temporary of ours.
  const place = /\((.*)\)$/.exec(frame)?.[1] ?? frame.replace(/^ +at (async )?/, '');
  const readable = place.startsWith('file:')
    ? decodeURIComponent(place).replace(/^file:\/\/(\/(?=\w:))?/, '')
    : place;
  const root = hostProcess()?.cwd?.().replaceAll('\\', '/');
  return readable.replaceAll('\\', '/').replace(root ? `${root}/` : '', '');
}
