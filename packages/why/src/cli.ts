#!/usr/bin/env node
// The program `checkmust`.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { escapeText } from '../../runtime/src/print/escape.js';
import { type Arguments, readArguments, USAGE } from './command/arguments.js';
import { Progress } from './command/progress.js';
import { type Outcome, replay } from './command/replay.js';
import { readWhich } from './command/which.js';
import { answer } from './pages/answer.js';
import { findTestCommand } from './runners/find.js';
import type { Failure, Trace } from './trace/format.js';
import { CommandError } from './trace/question.js';
import { loadTrace, saveTrace, staleFiles } from './trace/store.js';

const EXIT = { fine: 0, failed: 1, error: 2 };
const LISTED_FAILURES = 10;

async function main(argv: string[]): Promise<number> {
  const given = readArguments(argv);
  if (!given) return print(USAGE, EXIT.fine);
  const root = projectFolder();
  const isFollowUp =
    given.question.kind !== 'first-page' && !given.which && given.command.length === 0;
  if (isFollowUp) return print(page(loadTrace(root), given), EXIT.fine);

  const outcome = await runAndTrace(given, root);
  switch (outcome.is) {
    case 'traced':
      saveTrace(outcome.trace);
      return print(page(outcome.trace, given), EXIT.failed);
    case 'passed': {
      const { tests } = outcome;
      const text = `No test fails: ${tests === 1 ? 'the one test' : `all ${tests} tests`} passed.`;
      return print(given.json ? json({ failure: null, tests }) : `${text}\n`, EXIT.fine);
    }
    case 'untraced': {
      const { failure, reason } = outcome;
      const text = escapeText(`${nameOf(failure)}\n\n${failure.report}\n\n${reason}\n`);
      return print(given.json ? json({ failure, untraced: reason }) : text, EXIT.failed);
    }
    case 'unmatched': {
      const names = outcome.failures.map((failure) => `  ${nameOf(failure)}`);
      const rest = names.splice(LISTED_FAILURES).length;
      const list = [...names, ...(rest > 0 ? [`  … ${rest} more`] : [])].join('\n');
      throw new CommandError(`No failure matches "${given.which}". These tests fail:\n${list}`);
    }
  }
}

async function runAndTrace(
  { which, command, timeLimit }: Arguments,
  root: string,
): Promise<Outcome> {
  const progress = new Progress();
  // A script runs in its package's folder, and a command where it was typed.
  const cwd =
    command.length === 0 || /^(npm|pnpm|yarn)$/.test(command[0] ?? '') ? root : process.cwd();
  try {
    return await replay({
      root,
      command: findTestCommand(command, cwd),
      which: readWhich(which, root),
      timeLimit,
      progress,
    });
  } finally {
    progress.end();
  }
}

/** The nearest folder that has a package.json, or else the current one. */
function projectFolder(): string {
  const start = realpathSync(process.cwd());
  for (let folder = start; dirname(folder) !== folder; folder = dirname(folder))
    if (existsSync(join(folder, 'package.json'))) return folder;
  return start;
}

function page(trace: Trace, { question, json }: Arguments): string {
  const { stdout, env } = process;
  const isForced = !!env['FORCE_COLOR'] && !/^(0|false)$/.test(env['FORCE_COLOR']);
  return answer(trace, question, {
    json,
    width: (stdout.isTTY && stdout.columns) || 100,
    color: isForced || (!!stdout.isTTY && stdout.hasColors()),
    staleFiles: staleFiles(trace),
  });
}

function nameOf({ test }: Failure): string {
  return [test.file, ...test.titles].join(' › ');
}

function json(fields: object): string {
  return `${JSON.stringify({ version: 1, ...fields }, null, 2)}\n`;
}

function print(text: string, exitCode: number): number {
  process.stdout.write(text);
  return exitCode;
}

// A reader such as `head` may leave before the page has ended.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof CommandError ? escapeText(error.message) : error);
  process.exitCode = EXIT.error;
}
