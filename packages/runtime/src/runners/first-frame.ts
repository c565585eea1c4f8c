import { testFile } from './process.js';

export interface Frame {
  path: string;
  /** To the project. */
  relative: string;
  line: number;
  column: number;
}

/** Where an error was made, by the frames below its message. */
export function firstFrame({ stack = '', message }: Error): Frame | undefined {
  const frames = stack.replace(message, '');
  const [, script, line, column] =
    /^ +at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/m.exec(frames) ?? [];
  const file = testFile(script);
  return file && { ...file, line: Number(line), column: Number(column) };
}
