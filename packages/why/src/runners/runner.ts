// What the command needs to know of a test runner.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plan } from '../protocol/run.js';
import type { RunnerName } from '../trace/format.js';
import { CommandError } from '../trace/question.js';

export interface Job {
  plan: Plan;
  /** The user's own arguments to the runner. */
  args: string[];
  cwd: string;
  /** In place of the runner's own timeout for a test, in milliseconds. */
  testTimeout: number | undefined;
  /** A folder of ours that is kept between runs. */
  store: string;
}

export interface Runner {
  name: RunnerName;
  /** The arguments for Node that start a run. */
  nodeArguments(job: Job): string[];
}

/** The program of a runner that the project has installed, in a major version from `oldest` on. */
export function programOf(name: string, cwd: string, oldest: number): string {
  let path: string;
  try {
    path = createRequire(join(cwd, 'package.json')).resolve(`${name}/package.json`);
  } catch {
    throw new CommandError(
      `${name} is not installed in ${cwd}. Install the project's dependencies first.`,
    );
  }
  const { bin, version } = JSON.parse(readFileSync(path, 'utf8')) as {
    bin: string | Record<string, string>;
    version: string;
  };
  if (parseInt(version) < oldest)
    throw new CommandError(
      `This project has ${name} ${version}, and checkmust why needs ${oldest} or later.`,
    );
  return join(dirname(path), typeof bin === 'string' ? bin : (bin[name] as string));
}

/** Leaves out flags by their names. `valued` ones take the next word, and `switches` only a `false` or the like. */
export function withoutFlags(args: string[], switches: RegExp, valued: RegExp): string[] {
  const nameOf = (arg = ''): string => (arg.startsWith('-') ? arg.replace(/^--?|=[^]*/g, '') : '');
  return args.filter((arg, index) => {
    const previous = args[index - 1];
    const takesThis =
      valued.test(nameOf(previous)) ||
      (switches.test(nameOf(previous)) && /^(true|false|\d+)$/.test(arg));
    const isValue = takesThis && !previous?.includes('=');
    return !isValue && !switches.test(nameOf(arg)) && !valued.test(nameOf(arg));
  });
}
