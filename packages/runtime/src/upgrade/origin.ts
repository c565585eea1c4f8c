// Which assertion an error comes from, where the runner does not have the error that was noted.
import { orUndefined } from '../base/reflect.js';
import type { SiteHead } from '../site/head.js';

type ErrorWithDiff = Error & { diff?: unknown };

/** Vitest keeps only a copy of what it catches. */
export function isCopyOf(thrown: unknown, caught: unknown): boolean {
  return !!orUndefined(() => {
    const [original, copy] = [thrown as ErrorWithDiff, caught as ErrorWithDiff];
    if (copy.stack === undefined) return typeof thrown === 'string' && copy.message === thrown;
    // Errors of one line have one stack. But Vitest gives a diff only to the one that it has caught.
    return copy.stack === original.stack && copy.diff === original.diff;
  });
}

/** Runners print any other thrown value as data, so it can take no text. */
export function hasStack(thrown: unknown): thrown is object {
  return typeof orUndefined(() => (thrown as Error).stack) === 'string';
}

export function isAssertionError(error: unknown): boolean {
  return !!orUndefined(
    () =>
      /^(Jest)?AssertionError|^CheckError$/.test((error as Error).name) ||
      'matcherResult' in (error as Error),
  );
}

/** Whether the first frame in the site's file is on one of the site's lines. */
export function isMadeAt(error: unknown, site: SiteHead): boolean {
  const frame = userFrames(error).find((one) => isInFile(one, site));
  return !!frame && isOnLines(frame, site);
}

/** The line of the first frame in the site's file. */
export function lineIn(error: unknown, site: SiteHead): number | undefined {
  return userFrames(error).find((one) => isInFile(one, site))?.line;
}

/** Whether the first frame of the user's is known, and is not the site. */
export function isMadeElsewhere(error: unknown, site: SiteHead): boolean {
  const [frame] = userFrames(error);
  return !!frame && !(isInFile(frame, site) && isOnLines(frame, site));
}

interface Frame {
  /** All that stands before the line's number, which ends in a path or a URL. */
  start: string;
  line: number;
}

function userFrames(error: unknown): Frame[] {
  const stack = orUndefined(() => String((error as Error).stack)) ?? '';
  return [...stack.matchAll(/^ +at (.*):(\d+):\d+\)?$/gm)]
    .map(([, start = '', line]) => ({ start, line: Number(line) }))
    .filter(({ start }) => !/[\\/]node_modules[\\/]|(^|[( ])node:/.test(start));
}

function isInFile({ start }: Frame, { file }: SiteHead): boolean {
  const name = file.split('/').at(-1) as string;
  const path = start.replace(/\?[^/\\]*$/, '');
  return path.endsWith(name) || !!orUndefined(() => decodeURIComponent(path).endsWith(name));
}

function isOnLines(frame: Frame, { line, text }: SiteHead): boolean {
  return frame.line >= line && frame.line < line + text.split('\n').length;
}
