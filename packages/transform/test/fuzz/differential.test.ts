// `npm run fuzz` runs this with many more cases and a new seed.
import fc from 'fast-check';
import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { check, collect, configure } from '../../../runtime/src/index.js';
import { show } from '../../../runtime/src/print/printer.js';
import { decodeSite } from '../../../runtime/src/site/decode.js';
import { flatten } from '../../../runtime/src/site/term.js';
import { load } from '../hosts.js';
import { compile, CONTENDERS, recorderFor, SHARE } from './compilers.js';
import { shapes, unmark, write } from './expressions.js';
import { SURROUNDINGS } from './surroundings.js';
import { createWorld, STOPPED } from './world.js';

const CASES = Number(process.env.CHECKMUST_FUZZ_CASES ?? 750);
const SEED = Number(process.env.CHECKMUST_FUZZ_SEED ?? 20261220);
/** Cases in one file, since a compiler's start costs more than a case. */
const BATCH = 50;
/** What each program gets as arguments. The rest is declared once in a file, which is cheaper. */
const OWN = ['p', 'q', 'a'];
const SHARED = Object.keys(createWorld(0).scope).filter((name) => !OWN.includes(name));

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

function prepare({ form, shape, place, seed }, { typed, lowered }) {
  const { code, sloppy, ...surroundings } =
    SURROUNDINGS[typed && SURROUNDINGS[place].sloppy ? 0 : place];
  const { plain, traced } = write(shape, surroundings, lowered);
  const program = (condition, hasTypes = false) =>
    `function (p, q, initial) { ${sloppy ? '' : "'use strict';"} let a = initial, b = 1;\n` +
    `${unmark(code, hasTypes).source.replace('CHECK', () => form.replace('#', surroundings.key ?? 'n').replace('@', () => condition))} }`;
  const { source, ids } = unmark(plain, typed);
  return {
    seed,
    lowered,
    ids,
    condition: source,
    offset: form.indexOf('@'),
    source: program(source, typed),
    plain: program(unmark(plain, false).source),
    traced: program(unmark(traced, false).source),
  };
}

const SCRIPT = `const { check } = require('checkmust'), { expect, assert } = require('chai');
exports.programsIn =`;
const TYPED_MODULE = `import { check } from 'checkmust'; import { expect, assert, Item } from 'chai';
export const programsIn: Item =`;
const file = (programs, typed = false) =>
  `${typed ? TYPED_MODULE : SCRIPT} ({ ${SHARED} }) => [\n${programs.join(',\n')}\n];`;

/** Batches take turns at these. A lowered case costs twice as much as another. */
const BUILDS = [{}, { typed: true }, {}, { typed: true }, { typed: true, lowered: true }];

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
function runner(code, globals = {}) {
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
    'checkmust/upgrade-notes': upgrade,
    chai: library(() => world),
  };
  const { programsIn } = load(code, { modules, globals });
  return async (index, seed) => {
    world = createWorld(seed);
    seen = [];
    try {
      await programsIn(world.scope)[index].apply(
        undefined,
        OWN.map((name) => world.scope[name]),
      );
    } catch (error) {
      world.scope.log('threw', error);
    }
    return { ...world, seen };
  };
}

const isInTaggedTemplate = (term) => term !== undefined && /\.tag`[^]*`$/.test(term.source);

/** Returns how many values the run claimed. Each must be what the oracle recorded. */
function verifyValues(run, oracle, { ids, condition, offset, lowered }, where) {
  let claimed = 0;
  for (const { n, failure, site } of run.seen) {
    // A check inside the condition has a shorter text, with offsets that are not those of `ids`.
    if (!site || site.text.length <= condition.length) continue;
    // Lowered code can throw earlier or later than the source, as for a call of what is no function.
    if (lowered && !n) continue;
    const faultsFor = (key) =>
      flatten(site.roots).flatMap(({ start, end, state, value, source, kind, anchor, parent }) => {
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
        // The variables of a tagged template are read before it, so also where its tag throws.
        if (!reached && !n && isInTaggedTemplate(parent)) return [];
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

const counts = { cases: 0, lowered: 0, unjudged: 0, values: 0, failed: 0, threw: 0, upgraded: 0 };

/** The run of each case, or else the `error` that it does not compile or parse with. */
async function runAll(host, prepared, build) {
  if (prepared.length === 0) return [];
  const { typed, globals, ...options } = build;
  const source = file(
    prepared.map((one) => one.source),
    typed,
  );
  let run;
  try {
    run = runner(
      compile(host, source, { filename: typed ? 'a.ts' : 'a.cjs', ...options }),
      globals,
    );
  } catch (error) {
    if (prepared.length === 1) return [{ error }];
    const half = prepared.length >> 1;
    const first = await runAll(host, prepared.slice(0, half), build);
    return [...first, ...(await runAll(host, prepared.slice(half), build))];
  }
  const runs = [];
  for (const [index, { seed }] of prepared.entries()) runs.push(await run(index, seed));
  return runs;
}

const isSame = (one, other) =>
  !one.error && !other.error && String(one.events) === String(other.events);

async function verify(batch, build) {
  const prepared = batch.map((one) => prepare(one, build));
  const runPlain = runner(file(prepared.map((one) => one.plain)));
  const runOracle = runner(file(prepared.map((one) => one.traced)));
  const expected = [];
  for (const [index, one] of prepared.entries()) {
    const [plain, oracle] = [await runPlain(index, one.seed), await runOracle(index, one.seed)];
    expected.push({ one, plain, oracle });
  }
  for (const host of CONTENDERS) {
    const where = ({ source }) =>
      `${host} host${build.lowered ? ', lowered' : ''}, in\n${source}\n`;
    const differing = [];
    for (const [index, run] of (await runAll(host, prepared, build)).entries()) {
      const { one, plain, oracle } = expected[index];
      if (!isSame(run, plain)) {
        differing.push({ ...one, run, plain });
        continue;
      }
      // Its sites have the probes in their text, and no report shows them.
      if (host === 'traced') continue;
      if (!isSame(oracle, plain))
        expect(oracle.events, `the oracle, for ${where(one)}`).toEqual(plain.events);
      counts.values += verifyValues(run, oracle, one, where(one));
      countOutcomes(run.seen);
    }
    // A compiler has faults of its own, so it gets these cases once more, without checkmust.
    const withoutUs = await runAll(host, differing, { ...build, plain: true });
    for (const [index, { run, plain, ...one }] of differing.entries()) {
      const compiled = withoutUs[index];
      if (isSame(run, compiled)) continue;
      // Where a lowering is wrong by itself, a temporary can make it wrong in another way.
      if (compiled.error || (build.lowered && !isSame(compiled, plain))) counts.unjudged++;
      else if (run.error) throw new Error(where(one), { cause: run.error });
      else expect(run.events, where(one)).toEqual(compiled.events);
    }
  }
}

function countOutcomes(seen) {
  for (const { n, site, failure, isForeign } of seen) {
    if (failure) counts.failed++;
    if (site && isForeign) counts.upgraded++;
    else if (site && !n) counts.threw++;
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
      const build = {
        ...BUILDS[(SEED + round) % BUILDS.length],
        globals: recorderFor(SEED + round),
      };
      if (build.lowered) counts.lowered += BATCH;
      await verify(batch, build).catch(async (error) => {
        console.log(`After ${counts.cases} cases, the batch of seed ${SEED + round} failed.`);
        // One case at a time, so that it shrinks quickly.
        const property = fc.asyncProperty(cases, (one) => verify([one], build));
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
    expect(counts.unjudged).toBeLessThan(counts.cases / 25);
    expect(counts.values).toBeGreaterThan(counts.cases * SHARE * 10);
    expect(Math.min(counts.failed, counts.threw, counts.upgraded)).toBeGreaterThan(
      (counts.cases * SHARE) / 10,
    );
  },
);
