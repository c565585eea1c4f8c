import { execFileSync, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const VITEST = [process.execPath, resolve('node_modules/vitest/vitest.mjs'), 'run'];

function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/**
 * The median of what each contender returns. They take turns, so that a slow spell hits all alike, and
 * in changing order, so that none always pays for collecting another's garbage.
 */
export async function medians(contenders, { rounds = 15, warmUp = 5 } = {}) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -warmUp; round < rounds; round++) {
    for (const [name, measure] of shuffled(Object.entries(contenders))) {
      const sample = await measure();
      if (round >= 0) samples[name].push(sample);
    }
  }
  return mapValues(samples, median);
}

/** For a case that times whole processes: its `usual` number of rounds, unless the environment has one. */
export function roundsOr(usual) {
  const given = process.env.CHECKMUST_BENCH_ROUNDS?.trim();
  if (!given) return usual;
  if (!/^[1-9]\d*$/.test(given))
    throw new Error(`CHECKMUST_BENCH_ROUNDS is '${given}'. Set it to a whole number above 0.`);
  return Number(given);
}

/** The median milliseconds of CPU that each function takes in this process, collecting included. */
export function race(contenders, options) {
  const timed = (run) => async () => {
    const start = process.cpuUsage();
    await run();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  };
  return medians(mapValues(contenders, timed), options);
}

/**
 * The milliseconds of CPU, user and system, that a command takes with all its threads and children.
 * Node cannot tell that of a child, so a shell does.
 */
export function cpuTime(command, cwd = '.') {
  const script = 'TIMEFORMAT="%3U %3S"; time "$@" 2>&1';
  const { status, stdout, stderr, error } = spawnSync('bash', ['-c', script, 'bash', ...command], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, LC_NUMERIC: 'C' },
  });
  if (status !== 0) throw error ?? new Error(`${command.join(' ')} failed in ${cwd}:\n${stdout}`);
  const [user, system] = stderr.trim().split(' ').map(Number);
  return (user + system) * 1000;
}

/** Runs the current case again, in a fresh process and with `args`, and returns the JSON that it prints. */
export function inFreshProcess(...args) {
  const options = { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] };
  return JSON.parse(execFileSync(process.execPath, [process.argv[1], ...args], options));
}

export function mapValues(object, change) {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, change(value, key)]),
  );
}

function shuffled(items) {
  return items
    .map((item) => [Math.random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

export const figure = (number) => number.toLocaleString('en', { maximumSignificantDigits: 3 });

/** Prints each figure, with its ratio to the one named `base`. */
export function table(title, unit, figures, base) {
  console.log(`\n${title}`);
  for (const [name, value] of Object.entries(figures)) {
    const ratio = base ? `${figure(value / figures[base])} ×` : '';
    console.log(
      `  ${name.padEnd(40)}${`${figure(value)} ${unit}`.padStart(14)}${ratio.padStart(12)}`,
    );
  }
}

export function goal(text, met) {
  console.log(`  ${met ? 'met' : 'MISSED'}: ${text}`);
}

/** The goal that the figure `name` be at most `limit` times the figure `base`. */
export function atMost(limit, figures, name, base) {
  goal(`${name}: at most ${limit} × ${base}`, figures[name] <= limit * figures[base]);
}
