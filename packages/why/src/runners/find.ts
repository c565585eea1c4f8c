// Finds the runner in a test command, or in the scripts of package.json. Of a script with several
// steps, only the one that runs the tests is taken.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { CommandError } from '../trace/question.js';
import type { Runner } from './runner.js';
import { jest, mocha, nodeTest, vitest } from './runners.js';

export interface TestCommand {
  runner: Runner;
  args: string[];
  /** For Node itself, as in `node --experimental-vm-modules node_modules/.bin/jest`. */
  nodeFlags: string[];
  /** A program that starts the runner, with its arguments, as in `dotenv --`. */
  wrapper: string[];
  env: Record<string, string>;
  cwd: string;
  /** For the user to recognise. */
  text: string;
}

interface Manifest {
  scripts?: Record<string, string>;
  dependencies?: object;
  devDependencies?: object;
}

const PACKAGES = { vitest, jest, mocha };
const KNOWN = 'It knows Vitest, Jest, Mocha and node --test.';

export function findTestCommand(given: string[], cwd: string): TestCommand {
  if (given.length > 0) {
    const found = inWords(given, cwd, []);
    if (found) return found;
    throw new CommandError(`checkmust why finds no test runner in "${given.join(' ')}". ${KNOWN}`);
  }
  const { scripts = {}, dependencies, devDependencies } = manifestIn(cwd);
  const others = Object.keys(scripts).filter((name) => /^(test|unit|spec)/.test(name));
  for (const name of ['test', 'test:unit', ...others]) {
    const found = inScript(name, [], cwd, []);
    if (found) return found;
  }
  const installed = Object.keys(PACKAGES).find(
    (name) => name in { ...dependencies, ...devDependencies },
  );
  const found = installed && inWords([installed], cwd, []);
  if (found) return found;
  throw new CommandError(
    `checkmust why finds no test runner in ${join(cwd, 'package.json')}. ${KNOWN} ` +
      'Give the command, as in: npx checkmust why -- node --test',
  );
}

function manifestIn(folder: string): Manifest {
  const path = join(folder, 'package.json');
  try {
    return existsSync(path)
      ? (JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')) as Manifest)
      : {};
  } catch (error) {
    throw new CommandError(`${path} cannot be read: ${(error as Error).message}`);
  }
}

/** One command of a shell line: all up to an operator that is outside quotes and `$(…)`. */
const STEP = /(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|\$\([^)]*\)|`[^`]*`|\d?>&\d|[^&|;\n])+/g;
const REDIRECTION = /\s\d?[<>]+&?\s*[^\s'"]+(?=[^'"]*$)/g;
const MAY_RUN_TESTS =
  /\b(vitest|jest|_?mocha|npm|pnpm|yarn|run-[sp]|npm-run-all2?)\b|--(test|run)\b/;

/** `entered` are the scripts that led here. */
function inScript(
  name: string,
  extra: string[],
  folder: string,
  entered: string[],
): TestCommand | undefined {
  const script = manifestIn(folder).scripts?.[name];
  if (script === undefined || entered.includes(name)) return undefined;
  let cwd = folder;
  const exported: string[] = [];
  for (const step of script.match(STEP) ?? []) {
    if (!MAY_RUN_TESTS.test(step) && !/^\s*(cd|export) /.test(step)) continue;
    const [program, ...rest] = wordsOf(step.replace(REDIRECTION, ''), cwd);
    if (program === 'cd') cwd = resolve(cwd, rest[0] ?? '.');
    else if (program === 'export') exported.push(...rest);
    else {
      const found = inWords([...exported, program ?? '', ...rest, ...extra], cwd, [
        ...entered,
        name,
      ]);
      if (found) return found;
    }
  }
  return undefined;
}

/** The shell that npm would use expands the globs and variables. */
function wordsOf(step: string, cwd: string): string[] {
  if (process.platform === 'win32')
    return (step.match(/(?:"[^"]*"|\S)+/g) ?? []).map((word) => word.replaceAll('"', ''));
  try {
    const options = { cwd, encoding: 'utf8', stdio: 'pipe' } as const;
    return execFileSync('sh', ['-c', `printf '%s\\0' ${step}`], options)
      .split('\0')
      .slice(0, -1);
  } catch {
    // Part of an `if` or a group, which is no command by itself.
    return [];
  }
}

const ASSIGNMENT = /^[A-Za-z_]\w*=/;
/** They find the program, measure its coverage or set its variables, none of which is needed. */
const NEEDLESS_WRAPPER = /^(npx|npm|pnpm|pnpx|yarn|bunx|c8|nyc|env|cross-env(-shell)?)$/;

const programName = (word = ''): string => basename(word).replace(/\.([cm]?js|cmd|exe)$/, '');

function inWords(words: string[], cwd: string, entered: string[]): TestCommand | undefined {
  const at = words.findIndex((word, index) => runnerAt(words, index) && !ASSIGNMENT.test(word));
  const before = at < 0 ? words : words.slice(0, at);
  const assignments = before.filter((word) => ASSIGNMENT.test(word));
  const env = Object.fromEntries(
    assignments.map((word) => word.split(/=([^]*)/, 2) as [string, string]),
  );
  const plain = words.filter((word) => !assignments.includes(word));
  for (const [name, extra] of scriptsCalledBy(plain, cwd)) {
    const found = inScript(name, extra, cwd, entered);
    if (found) return { ...found, env: { ...env, ...found.env } };
  }
  const runner = runnerAt(words, at);
  if (!runner) return undefined;

  const starter = before.filter((word) => !assignments.includes(word));
  const node = starter.findIndex((word) => programName(word) === 'node');
  const wrapper = node < 0 ? starter : starter.slice(0, node);
  const args = words.slice(at + 1);
  return {
    runner,
    args: programName(words[at]) === 'tsx' ? ['--import', 'tsx', ...args] : args,
    nodeFlags: node < 0 ? [] : starter.slice(node + 1),
    wrapper: NEEDLESS_WRAPPER.test(programName(wrapper[0])) ? [] : wrapper,
    env,
    cwd,
    text: [programName(words[at]), ...args].join(' '),
  };
}

function runnerAt(words: string[], index: number): Runner | undefined {
  const name = programName(words[index]).replace(/^_(?=mocha)/, '');
  if (Object.hasOwn(PACKAGES, name)) return PACKAGES[name as keyof typeof PACKAGES];
  return /^(node|tsx)$/.test(name) && words.includes('--test', index) ? nodeTest : undefined;
}

/** As in `npm run unit -- -t cart`, `yarn unit` and `run-s lint unit`, each with its further arguments. */
function scriptsCalledBy(words: string[], cwd: string): [name: string, extra: string[]][] {
  const start = words.findIndex((word) =>
    /^(npm|pnpm|yarn|run-[sp]|npm-run-all2?|--run)$/.test(word),
  );
  if (start < 0) return [];
  const [program, ...rest] = words.slice(start);
  const scripts = Object.keys(manifestIn(cwd).scripts ?? {});
  if (/^(npm-)?run-/.test(program as string)) {
    const matches = (name: string): boolean =>
      rest.some(
        (word) =>
          word === name || (word.endsWith('*') && name.startsWith(word.replace(/\*+$/, ''))),
      );
    return scripts.filter(matches).map((name) => [name, []]);
  }
  const at = rest.findIndex((word) => !/^(run|run-script|-.*)$/.test(word));
  const name = program === 'npm' && rest[at] === 't' ? 'test' : (rest[at] ?? '');
  const extra = rest.slice(at + 1);
  // npm keeps the flags before `--` for itself.
  const passed = extra.filter(
    (word, index) =>
      word !== '--' &&
      (program !== 'npm' || !word.startsWith('-') || extra.slice(0, index).includes('--')),
  );
  return scripts.includes(name) ? [[name, passed]] : [];
}
