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

/** Half of the cases are a check. `@` is the condition, and `#` tells its evaluations apart. */
const FORMS = [
  ...Array(6).fill('check((@), #)'),
  'expect((@)).toBe(#)',
  'expect((@)).not.to.be.ok',
  'expect.soft((@)).toBe(#)',
  'expect((@)).resolves.toBe(#)',
  'assert.equal((@), #)',
  'assert.ok((@), #)',
];

const cases = fc.record({
  form: fc.noBias(fc.constantFrom(...FORMS)),
  shape: shapes,
  place: fc.noBias(fc.nat(SURROUNDINGS.length - 1)),
  seed: fc.noBias(fc.nat()),
});

function prepare({ form, shape, place, seed }, typed) {
  const { code, sloppy, ...surroundings } =
    SURROUNDINGS[typed && SURROUNDINGS[place].sloppy ? 0 : place];
  const { plain, traced } = write(shape, surroundings);
  const program = (condition) =>
    `function (scope) { ${sloppy ? '' : "'use strict';"} let { ${NAMES} } = scope;\n` +
    `${code.replace('CHECK', () => form.replace('#', surroundings.key ?? 'n').replace('@', () => condition))} }`;
  const { source, ids } = unmark(plain, typed);
  return {
    seed,
    ids,
    condition: source,
    offset: form.indexOf('@'),
    source: program(source),
    plain: program(unmark(plain, false).source),
    traced: program(unmark(traced, false).source),
  };
}

const file = (programs) =>
  `const { check } = require('checkmust'), { expect, assert } = require('chai');\nmodule.exports = [\n${programs.join(',\n')}\n];`;

/** An `expect` and an `assert` that log what is done to them, and throw for a falsy value. */
function library(world) {
  const judge = (...args) => {
    world().scope.log('judged', ...args);
    if (!args[0]) throw new SyntaxError('the assertion failed');
    return 'passed';
  };
  const expect = (value) => {
    world().scope.log('expect', value);
    const chain = { toBe: (want) => judge(value, want) };
    Object.defineProperty(chain, 'ok', { get: () => judge(value) });
    return Object.assign(chain, { not: chain, to: chain, be: chain, resolves: chain });
  };
  return { expect: Object.assign(expect, { soft: expect }), assert: { equal: judge, ok: judge } };
}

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
  const hear = (site, ...slots) =>
    void seen.push({ site: decodeSite(site, slots, []), isForeign: true });
  const upgrade = {
    __link: check.__link,
    __note: check.__note,
    __soft: hear,
    __later: hear,
    __threw: (error, ...rest) => (hear(...rest), error),
  };
  const modules = {
    checkmust: { check: watched },
    'checkmust/upgrade': upgrade,
    'checkmust/upgrade-notes': upgrade,
    chai: library(() => world),
  };
  const programs = load(code, { modules });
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
function verifyValues(run, oracle, { ids, condition, offset }, where) {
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

const counts = { cases: 0, values: 0, failed: 0, threw: 0, upgraded: 0 };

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
    const code = HOSTS[host](source, { filename, upgrade: true });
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
        counts.threw += run.seen.filter(
          ({ n, site, isForeign }) => !n && site && !isForeign,
        ).length;
        counts.upgraded += run.seen.filter(({ site, isForeign }) => site && isForeign).length;
      }
    }
  }
}

test(
  `${CASES} random checks and upgraded assertions behave as they do without the transform, and report true values`,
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
    expect(Math.min(counts.failed, counts.threw, counts.upgraded)).toBeGreaterThan(
      counts.cases / 10,
    );
  },
);
