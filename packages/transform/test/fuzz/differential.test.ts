// `npm run fuzz` runs this with many more cases and a new seed.
import fc from 'fast-check';
import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { check, collect, configure } from '../../../runtime/src/index.js';
import { show } from '../../../runtime/src/print/printer.js';
import { decodeSite } from '../../../runtime/src/site/decode.js';
import { flatten } from '../../../runtime/src/site/term.js';
import { HOST_NAMES, HOSTS, load } from '../hosts.js';
import { shapes, unmark, write } from './expressions.js';
import { SURROUNDINGS } from './surroundings.js';
import { createWorld, STOPPED } from './world.js';

const CASES = Number(process.env.CHECKMUST_FUZZ_CASES ?? 1500);
const SEED = Number(process.env.CHECKMUST_FUZZ_SEED ?? 20261220);
/** Cases in one file, since a compiler's start costs more than a case. */
const BATCH = 50;
const NAMES = Object.keys(createWorld(0).scope).join(', ');

const cases = fc.record({
  shape: shapes,
  place: fc.noBias(fc.nat(SURROUNDINGS.length - 1)),
  seed: fc.noBias(fc.nat()),
});

function prepare({ shape, place, seed }, typed) {
  const { code, sloppy, ...surroundings } =
    SURROUNDINGS[typed && SURROUNDINGS[place].sloppy ? 0 : place];
  const { plain, traced } = write(shape, surroundings);
  const program = (condition) =>
    `function (scope) { ${sloppy ? '' : "'use strict';"} let { ${NAMES} } = scope;\n` +
    `${code.replace('CHECK', () => `check((${condition}), ${surroundings.key ?? 'n'})`)} }`;
  const { source, ids } = unmark(plain, typed);
  return {
    seed,
    ids,
    condition: source,
    source: program(source),
    plain: program(unmark(plain, false).source),
    traced: program(unmark(traced, false).source),
  };
}

const file = (programs) =>
  `const { check } = require('checkmust');\nmodule.exports = [\n${programs.join(',\n')}\n];`;

/** Loads a file whose `check` is the real one, watched. Returns a function that runs one of its programs. */
function runner(code) {
  let world;
  let seen;
  const watched = (condition, n, site, ...slots) => {
    let result;
    const [failure] = world.quietly(() =>
      collect(() => void (result = check(condition, n, site, ...slots))),
    );
    if (typeof n === 'number')
      seen.push({ n, failure, site: decodeSite(site, slots, [condition]) });
    return result;
  };
  const __threw = (error, site, ...slots) => {
    seen.push({ site: decodeSite(site, slots, []) });
    return check.__threw(error, site, ...slots);
  };
  Object.assign(watched, { __link: check.__link, __note: check.__note, __threw });
  const programs = load(code, { modules: { checkmust: { check: watched } } });
  return async (index, seed) => {
    world = createWorld(seed);
    seen = [];
    try {
      await programs[index](world.scope);
    } catch (error) {
      world.scope.log('threw', error);
    }
    return { ...world, seen };
  };
}

/** Returns how many values the run claimed. Each must be what the oracle recorded. */
function verifyValues(run, oracle, { ids, condition }, where) {
  const offset = 'check(('.length;
  let claimed = 0;
  for (const { n, failure, site } of run.seen) {
    // A check inside the condition has a shorter text, with offsets that are not those of `ids`.
    if (!site || site.text.length <= condition.length) continue;
    const faultsFor = (key) =>
      flatten(site.roots).flatMap(({ start, end, state, value, source, kind, anchor }) => {
        const id = ids.get(`${start - offset}:${end - offset}`);
        if (
          id === undefined ||
          state === 'unknown' ||
          (kind === 'literal' && state === 'known' && !oracle.traces.has(`${key} ${id}`))
        )
          return [];
        const had = oracle.traces.get(`${key} ${id}`);
        const reached = oracle.traces.has(`${key} ${id}`) && had !== STOPPED;
        if (state === 'skipped') return reached ? `${source} was evaluated` : [];
        claimed++;
        if (
          had === STOPPED
            ? value !== undefined
            : !reached || oracle.describe(had) !== run.describe(value)
        ) {
          return `${source} was ${reached ? oracle.describe(had) : 'not evaluated'}, not ${run.describe(value)}`;
        }
        const shown = failure?.values.find(
          (other) => other.at === anchor && other.source === source,
        )?.shown;
        const isExact = reached && Object(had) !== had && String(had).length < 20;
        return isExact && shown !== undefined && shown !== show(had)
          ? `${source} is shown as ${shown}`
          : [];
      });
    // A condition that threw never got to pass its `n`, so one of the evaluations has to fit.
    const faults = (n ? [n] : [1, 2, 3]).map(faultsFor);
    if (faults.every((found) => found.length > 0)) expect(faults[0], where).toEqual([]);
  }
  return claimed;
}

const counts = { cases: 0, values: 0, failed: 0, threw: 0 };

function parses(code) {
  try {
    return Boolean(new Function(code));
  } catch {
    return false;
  }
}

async function verify(batch, typed, hostNames = HOST_NAMES) {
  const prepared = batch.map((one) => prepare(one, typed));
  const filename = typed ? 'a.ts' : 'a.cjs';
  const source = file(prepared.map((one) => one.source));
  const runPlain = runner(file(prepared.map((one) => one.plain)));
  const runTraced = runner(file(prepared.map((one) => one.traced)));
  const hosts = [];
  for (const host of hostNames) {
    const code = HOSTS[host](source, { filename });
    if (parses(code)) hosts.push([host, runner(code)]);
    else if (batch.length > 1) for (const one of batch) await verify([one], typed, [host]);
    // V8 rejects `f(...[...a++], [b] = c)`, which a compiler leaves when it drops parentheses.
    else expect(parses(HOSTS[host](source, { filename, plain: true })), code).toBe(false);
  }
  for (const [index, one] of prepared.entries()) {
    const { seed, source: program } = one;
    const plain = await runPlain(index, seed);
    const oracle = await runTraced(index, seed);
    for (const [host, runRewritten] of hosts) {
      const run = await runRewritten(index, seed);
      const where = `${host} host, in\n${program}\n`;
      if (String(run.events) !== String(plain.events)) {
        // The compiler may differ from the engine by itself, and then there is no oracle.
        const compiled = await runner(HOSTS[host](file([program]), { filename, plain: true }))(
          0,
          seed,
        );
        expect(run.events, where).toEqual(compiled.events);
      } else {
        if (String(oracle.events) !== String(plain.events))
          expect(oracle.events, `the oracle, for ${where}`).toEqual(plain.events);
        counts.values += verifyValues(run, oracle, one, where);
        counts.failed += run.seen.filter(({ failure }) => failure).length;
        counts.threw += run.seen.filter(({ n, site }) => !n && site).length;
      }
    }
  }
}

test(
  `${CASES} random checks behave as they do without the transform, and report true values`,
  { timeout: 0 },
  async () => {
    // Some random conditions are always truthy.
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(configure({ width: 10_000 }));
    for (let round = 0; counts.cases < CASES; round++, counts.cases += BATCH) {
      const batch = fc.sample(cases, { seed: SEED + round, numRuns: BATCH, unbiased: true });
      const typed = round % 2 === 1;
      await verify(batch, typed).catch(async (error) => {
        console.log(`After ${counts.cases} cases, the batch of seed ${SEED + round} failed.`);
        // One case at a time, so that it shrinks quickly.
        const property = fc.asyncProperty(cases, (one) => verify([one], typed));
        await fc.assert(property, {
          examples: batch.map((one) => [one]),
          numRuns: BATCH,
          interruptAfterTimeLimit: 20_000,
        });
        throw error;
      });
      await setImmediate();
    }
    if (process.env.CHECKMUST_FUZZ_CASES) console.log({ seed: SEED, ...counts });
    // A generator that only made trivial cases would prove nothing.
    expect(counts.values).toBeGreaterThan(counts.cases * 10);
    expect(Math.min(counts.failed, counts.threw)).toBeGreaterThan(counts.cases / 10);
  },
);
