// Above an uncaught error, Node prints the line that threw it, which would be the rewritten one. Only
// a source map changes that line, so source maps are turned on once the process is sure to die.
import { pathToFileURL } from 'node:url';
import { MappingsWriter } from '../../../emit/source-map.js';
import { type Frame, readFrame } from './frames.js';
import { guardsIn } from './guards.js';
import { inlineMap } from './inline-map.js';
import { positionsIn } from './positions.js';

export function mendUncaughtLine(): void {
  process.on('uncaughtExceptionMonitor', (error: unknown) => {
    const survives =
      process.listenerCount('uncaughtException') > 0 ||
      process.hasUncaughtExceptionCaptureCallback();
    if (survives || process.sourceMapsEnabled) return;
    try {
      showSourceOf((error as Error).stack ?? '');
    } catch {
      // What was thrown may be anything, and an error of ours would take its place.
    }
  });
}

function showSourceOf(stack: string): void {
  const frames = stack.match(/^ +at .*/gm)?.map(readFrame) ?? [];
  const throwers = frames.filter(
    (frame, depth): frame is Frame =>
      !!frame && ((depth === 0 && isOnRewrittenLine(frame)) || isGuarded(frame)),
  );
  if (throwers.length === 0) return;
  // The stacks of causes are still to be written, and our maps are not meant for them.
  const format = Reflect.get(Error, 'prepareStackTrace');
  Error.prepareStackTrace = (error, sites) => [format?.(error, []), ...sites].join('\n    at ');
  process.setSourceMapsEnabled(true);
  // Of several frames in one file, the innermost comes last, and stays.
  for (const frame of throwers.reverse()) mapWholeFileTo(frame);
}

function isOnRewrittenLine({ file, line }: Frame): boolean {
  const lineOf = (text: string): unknown => text.split('\n', line)[line - 1];
  return lineOf(file.code) !== lineOf(file.source);
}

/** If so, the error was last thrown by our `catch`, which may stand several checks further down. */
function isGuarded(frame: Frame): boolean {
  const offset = positionsIn(frame.file).inSource.offsetOf(frame);
  return guardsIn(frame.file).some(({ start, end }) => start <= offset && offset < end);
}

/** Node took no note of maps while they were off, but takes one from code that is evaluated now. */
function mapWholeFileTo({ file, script, line, column }: Frame): void {
  const mappings = new MappingsWriter();
  mappings.add(0, line - 1, column - 1);
  const url = script === file.path ? pathToFileURL(script).href : script;
  // A URL holds no line end, so this is two comments and nothing else.
  const comments = `//# sourceURL=${url}\n${inlineMap({ ...file, mappings: mappings.toString() })}`;
  (0, eval)(comments);
}
