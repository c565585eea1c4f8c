// Runs a project that does not use checkmust with and without our set-up, and demands the same of both.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { equal, must } from 'checkmust';
import type { Project } from './project.js';

/** All that a user could see of a run. */
export interface Observed {
  code: number;
  output: string;
  /** The lines that the project appended to the file named by `EVENT_LOG`. */
  events: string[];
  /** What a reporter wrote to the file named by `RESULTS`, or `''`. */
  results: string;
}

export interface Comparison {
  /** The shell command, or a function that drives one, as for watch mode. */
  run: (setUp: boolean, env: Record<string, string>) => string | ReturnType<Project['run']>;
  /** What the run without us must give, so that two crashed or empty runs do not count as equal. */
  baseline: { code: number; output: RegExp; events: number };
  /** Removes what else may differ, from the output, the results and the events. */
  steady?: (text: string) => string;
  /** For parallel files: keeps the order only among events whose first word is the same. */
  parallel?: boolean;
  /** For watch mode, where one edit may start several runs: keeps the first of equal events. */
  repeats?: boolean;
  /** Runs a third time, with `UPGRADE=1` in the environment and `upgrade: true` for `register`. */
  alsoUpgraded?: boolean;
}

/**
 * Both runs use one folder, so that paths agree. They have `EVENT_LOG` and `RESULTS` in their
 * environment, and `SET_UP=1` is for a configuration file to read. `baseline.events` is a minimum.
 *
 * @example
 * await sameWithSetUp(app, {
 *   run: (setUp) => `mocha ${setUp ? '--require checkmust/mocha' : ''} hooks.js`,
 *   baseline: { code: 1, output: /3 passing/, events: 12 },
 * });
 */
export async function sameWithSetUp(app: Project, comparison: Comparison): Promise<Observed> {
  const { baseline } = comparison;
  const without = await observe(app, comparison, false);
  must(without.code === baseline.code, without.output);
  must(baseline.output.test(without.output), without.output);
  must(without.events.length >= Math.max(baseline.events, 1), without.output);

  const withUs = await observe(app, comparison, true);
  // Kept for `diff`, since a report shows only the first differences.
  for (const [name, run] of Object.entries({ without, with: withUs })) {
    const text = [run.code, ...run.events, run.output, run.results].join('\n');
    app.write(`observed/${name}.txt`, text);
  }
  must(equal(withUs.events, without.events));
  must(equal(withUs.output, without.output));
  must(equal(withUs.results, without.results));
  must(withUs.code === without.code);
  if (comparison.alsoUpgraded) await sameButForAdditions(app, comparison, without);
  return withUs;
}

/** A failure may gain lines, and nothing else may change. */
async function sameButForAdditions(app: Project, comparison: Comparison, without: Observed) {
  const manifest = 'neutral/package.json';
  const original = existsSync(join(app.dir, manifest)) && app.read(manifest);
  if (original) app.write(manifest, original.replace('{', '{ "checkmust": { "upgrade": true },'));
  const upgraded = await observe(app, comparison, true, '1').finally(() => {
    if (original) app.write(manifest, original);
  });
  app.write(
    'observed/upgraded.txt',
    [upgraded.code, ...upgraded.events, upgraded.output].join('\n'),
  );
  // A rewritten function has another text, whose length some events end in.
  const events = ({ events }: Observed) =>
    events.map((event) => event.replace(SOURCE_LENGTH, '$1'));
  const ofCatching = ({ events }: Observed) =>
    events.filter((event) => event.startsWith('catching '));
  must(ofCatching(without).length > 0);
  must(equal(ofCatching(upgraded), ofCatching(without)));
  must(equal(linesLost(events(without).join('\n'), events(upgraded).join('\n')), []));
  must(equal(linesLost(without.output, upgraded.output), []));
  must(upgraded.code === without.code);
}

const SOURCE_LENGTH = /^(\S+ test_start .*) \d+$/;

/** The lines of `before` that `after` lacks, or has out of order. An event has `|` for a line feed. */
function linesLost(before: string, after: string): string[] {
  const linesOf = (text: string) => text.split(/\n|\\n| \| /).map((line) => line.trim());
  const left = linesOf(after);
  let next = 0;
  return linesOf(before).filter((line) => {
    const at = line ? left.indexOf(line, next) : next - 1;
    if (at >= 0) next = at + 1;
    return !!line && at < 0;
  });
}

async function observe(
  app: Project,
  comparison: Comparison,
  setUp: boolean,
  UPGRADE = '',
): Promise<Observed> {
  const { run, steady = (text) => text, parallel, repeats } = comparison;
  const [log, results] = ['observed/events.log', 'observed/results.out'];
  app.write(log, '');
  rmSync(join(app.dir, results), { force: true });
  const env = {
    EVENT_LOG: join(app.dir, log),
    RESULTS: join(app.dir, results),
    SET_UP: setUp ? '1' : '',
    UPGRADE,
  };
  const started = run(setUp, env);
  const { code, output } = await (typeof started === 'string' ? app.run(started, env) : started);
  const lines = steady(app.read(log).replace(TIMER_FRAMES, '')).split('\n').filter(Boolean);
  const events = repeats ? [...new Set(lines)] : lines;
  const source = (event: string) => event.split(' ', 1)[0];
  return {
    code,
    output: steady(withoutTimes(output.replace(WHY_HINT, ''))),
    events: parallel ? events.toSorted((a, b) => source(a).localeCompare(source(b))) : events,
    results: existsSync(env.RESULTS)
      ? steady(withoutTimes(app.read(results).replace(WHY_HINT, '')))
      : '',
  };
}

/** The one line that a failed run gains. */
const WHY_HINT = /^(# )?checkmust: .* npx checkmust why\n/gm;

/** Whether these lie below a promise's callback depends on which timers and ticks were due. */
const TIMER_FRAMES =
  /(\n|\\n| \| ) *(at )?(process\.)?(runNextTicks|listOnTimeout|processTimers|processTicksAndRejections) \(node:.*?\)/g;

/** Only where runners put measured times and process ids: the "50 ms" in a timeout's message has to stay. */
function withoutTimes(text: string): string {
  return text
    .replace(TIMER_FRAMES, '')
    .replace(/^(# )?\(node:\d+\)/gm, '$1(node:…)')
    .replace(/ \(\d+(\.\d+)? ?m?s\)/g, '')
    .replace(/\b(duration(_ms)?|startTime|endTime|startAt)("?:? ?)[\d.e-]+/g, '$1$3…')
    .replace(/^( *(Time:|Duration|Start at)) .*/gm, '$1 …');
}
