// The command line.
import { parseArgs } from 'node:util';
import { CommandError, type Question } from '../trace/question.js';

export const USAGE = `Usage: checkmust why [which] [options] [-- test command]

Replays a failed test, and shows what the code under test did.

  which                 A file, file:line, file:tag, or words of a title. Default: the first failure.
  -- test command       Default: the one that package.json has.
  --timeout <seconds>   Stops a test that runs for longer. Default: 30.
  --json                Prints the answer as JSON.

Questions, which are answered from the saved trace:

  --in <where>          The calls of a function, given by its name or as file:line.
  --call <n>            One call, line by line.
  --tree                The tree of calls.
  --value <text>        Where a value first appeared.
  --html <file>         Writes a page for a browser. Runs the tests if no current trace is saved.

Exits with 0 if no test fails or a question is answered, 1 if a test fails, and 2 if it cannot go on.
`;

const OPTIONS = {
  in: { type: 'string' },
  call: { type: 'string' },
  tree: { type: 'boolean' },
  value: { type: 'string' },
  html: { type: 'string' },
  json: { type: 'boolean' },
  timeout: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

const DEFAULT_TIMEOUT = 30;
const SEE_HELP = 'See checkmust why --help.';

export interface Arguments {
  which: string | undefined;
  command: string[];
  question: Question;
  /** The path of the page to write. */
  html: string | undefined;
  json: boolean;
  /** In milliseconds. */
  timeLimit: number;
}

/** `undefined` asks for the usage. */
export function readArguments(argv: string[]): Arguments | undefined {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  // Not strict, which would refuse `--value -1`, and word its errors for a programmer.
  const { values, positionals, tokens } = parseArgs({
    args: argv.slice(0, end),
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(OPTIONS, name))
      throw new CommandError(
        `checkmust why has no option ${rawName}. The runner's own options go after --, with its name. ${SEE_HELP}`,
      );
    const takesValue = OPTIONS[name as keyof typeof OPTIONS].type === 'string';
    if (takesValue ? !value : value !== undefined)
      throw new CommandError(
        `${rawName} ${takesValue ? 'needs a' : 'takes no'} value. ${SEE_HELP}`,
      );
  }
  const [subcommand, which, ...rest] = positionals;
  if (values.help || subcommand === undefined) return undefined;
  if (subcommand !== 'why')
    throw new CommandError(
      `checkmust has no command "${subcommand}". Its one command is why. ${SEE_HELP}`,
    );
  if (rest.length > 0)
    throw new CommandError(
      `checkmust why takes one failure. Put a title in quotes, and a test command after --.`,
    );

  const given = values as Partial<Record<'in' | 'call' | 'value' | 'html' | 'timeout', string>>;
  const seconds = Number(given.timeout ?? DEFAULT_TIMEOUT);
  if (!(seconds > 0 && seconds <= 86_400))
    throw new CommandError(`--timeout needs a number of seconds, but got "${given.timeout}".`);
  if (given.call !== undefined && !/^#?\d+$/.test(given.call))
    throw new CommandError(
      `--call needs the number that a page gives a call, but got "${given.call}".`,
    );
  const questions: Question[] = [];
  if (given.in !== undefined) questions.push({ kind: 'in', where: given.in });
  if (given.call !== undefined)
    questions.push({ kind: 'call', call: Number(given.call.replace('#', '')) });
  if (values.tree) questions.push({ kind: 'tree' });
  if (given.value !== undefined) questions.push({ kind: 'value', text: given.value });
  if (questions.length > 1)
    throw new CommandError('Ask one question at a time: --in, --call, --tree or --value.');
  return {
    which,
    command: argv.slice(end + 1),
    question: questions[0] ?? { kind: 'first-page' },
    html: given.html,
    json: !!values.json,
    timeLimit: seconds * 1000,
  };
}
