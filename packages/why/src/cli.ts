#!/usr/bin/env node
// The program `checkmust`.
import { realpathSync } from 'node:fs';
import { detectSecrets } from '../../runtime/src/print/detect/detector.js';
import { escapeText } from '../../runtime/src/print/escape.js';
import { ReportPrinter } from '../../runtime/src/print/printer.js';
import { currentSettings } from '../../runtime/src/scope/current-settings.js';
import { type Arguments, readArguments, USAGE } from './command/arguments.js';
import { Progress } from './command/progress.js';
import { type Outcome, replay } from './command/replay.js';
import { readWhich } from './command/which.js';

import { answer } from './pages/answer.js';
import { findTestCommand } from './runners/find.js';
import type { Failure, Trace } from './trace/format.js';
import { folderWith } from './trace/paths.js';
import { CommandError } from './trace/question.js';
import { loadTrace, saveTrace, staleFiles } from './trace/store.js';

const EXIT = { fine: 0, failed: 1, error: 2 };
const LISTED_FAILURES = 10;

async function main(argv: string[]): Promise<number> {
  const given = readArguments(argv);
  if (!given) return print(USAGE, EXIT.fine);
  const here = realpathSync(process.cwd());
  const root = folderWith('package.json', here) ?? here;
  const writePage = given.html ? await pageWriter(given.html) : undefined;
  const saved = savedTraceFor(given, root);
  if (saved) {
    // The run that saved the trace has printed its first page.
    if (given.question.kind !== 'first-page' || given.json)
      process.stdout.write(page(saved, given));
    writePage?.(saved, 'saved');
    return EXIT.fine;
  }

  const outcome = await runAndTrace(given, root);
  if (writePage && outcome.is !== 'traced')
    console.error('There is no trace, so no page is written.');
  switch (outcome.is) {
    case 'traced':
      saveTrace(outcome.trace);
      process.stdout.write(page(outcome.trace, given));
      writePage?.(outcome.trace, 'new');
      return EXIT.failed;
    case 'passed': {
      const { tests, unwritten } = outcome;
      const text =
        `No test fails (${tests} ran).` +
        (unwritten > 0 ? ` A plain run would write the missing snapshots of ${unwritten}.` : '');
      return print(given.json ? json({ failure: null, tests }) : `${text}\n`, EXIT.fine);
    }
    case 'untraced': {
      const [failure, reason] = [masked(outcome.failure), masked(outcome.reason)];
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

/** Not imported before it is needed, since it brings the parser, which is slow to load. */
async function pageWriter(path: string): Promise<(trace: Trace, age: 'saved' | 'new') => void> {
  const { checkPagePath, writePage } = await import('./html/page-file.js');
  checkPagePath(path);
  return (trace, age) => console.error(writePage(path, trace, age));
}

/** A question needs the saved trace. `--html` takes it if it is current, and else asks for a run. */
function savedTraceFor(
  { which, command, question, html }: Arguments,
  root: string,
): Trace | undefined {
  if (which || command.length > 0) return undefined;
  if (question.kind !== 'first-page') return loadTrace(root);
  if (!html) return undefined;
  try {
    const trace = loadTrace(root);
    return staleFiles(trace).length === 0 ? trace : undefined;
  } catch (error) {
    if (error instanceof CommandError) return undefined;
    throw error;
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

/** For the texts that come with no trace, which has its own masked. */
function masked<Data>(data: Data): Data {
  const settings = currentSettings();
  const printer = new ReportPrinter(settings, detectSecrets(settings));
  const mask = (_key: string, value: unknown): unknown =>
    typeof value === 'string' ? printer.mask(value).text : value;
  return JSON.parse(JSON.stringify(data), mask) as Data;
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
  console.error(error instanceof CommandError ? escapeText(masked(error.message)) : error);
  process.exitCode = EXIT.error;
}
