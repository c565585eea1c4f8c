// Random TypeScript modules do the same with and without checkmust, lowered or not, and what a report
// would say of their variables is true.
import { equal, must } from 'checkmust';
import fc from 'fast-check';
import { setImmediate } from 'node:timers/promises';
import { test } from 'vitest';
import { check, unwrap } from '../../../runtime/src/index.js';
import { decodeSite } from '../../../runtime/src/site/decode.js';
import { decodeLocals } from '../../../runtime/src/site/locals.js';
import { flatten } from '../../../runtime/src/site/term.js';
import * as upgrade from '../../../runtime/src/upgrade-notes.js';
import { load } from '../hosts.js';
import { compile, CONTENDERS, recorderFor, SHARE } from './compilers.js';
import { namesOf, pieces, writeModule, writePiece } from './typed-programs.js';

const CASES = Math.ceil(Number(process.env.CHECKMUST_FUZZ_CASES ?? 1500) / 10);
const SEED = Number(process.env.CHECKMUST_FUZZ_SEED ?? 20261220);
const BATCH = 25;

const describe = (value) => (Object(value) === value ? typeof value : String(value));

/** Runs a module. Each of its pieces gets a log, and a list of its checks. */
function runAll(code, { lowered, recorder }) {
  const runs = [];
  const waiting = [];
  const provided = [];
  let run = { log: [] };
  let count = 0;
  const log = (...values) => void run.log.push(values.map(describe).join());
  const loggingGetter = (name) => ({
    get() {
      // A lowered `a?.b` reads `a` several times, unless it is captured.
      if (!lowered || run.log.at(-1) !== `read,${name}`) log('read', name);
      return 7;
    },
    enumerable: true,
    configurable: true,
  });
  const globals = {
    ...recorder,
    log,
    begin: () => runs.push((run = { log: [], checks: [] })),
    made: (...values) => (log('made', ...values), ++count),
    no: (...values) => (log('no', ...values), false),
    later: (fn) => waiting.push(fn),
    runLater() {
      while (waiting.length > 0) waiting.shift()();
      count = 0;
    },
    provide(name) {
      provided.push(name);
      Object.defineProperty(globalThis, name, loggingGetter(name));
    },
  };

  function watched(condition, peeks, site, ...slots) {
    log('check', condition);
    const { length } = run.log;
    const actual = new Map(Object.entries(peeks).map(([name, read]) => [name, attempt(read)]));
    run.log.length = length;
    run.checks.push({ actual, site: decodeSite(site, slots, [condition]) });
  }
  Object.assign(watched, { __link: check.__link, __note: check.__note, __threw: check.__threw });
  const failed = new Error('the assertion failed');
  function ok(condition, peeks) {
    watched(condition, peeks);
    throw failed;
  }
  function __threw(error, site, ...slots) {
    if (error === failed) run.checks.at(-1).site ??= decodeSite(site, slots, []);
    return error;
  }

  const values = { __esModule: true, ImportedClass: class {} };
  for (let number = 0; number < BATCH; number++)
    for (const name of namesOf(number)) Object.defineProperty(values, name, loggingGetter(name));
  const modules = {
    checkmust: { __esModule: true, check: watched, unwrap },
    'checkmust/upgrade-notes': { __esModule: true, ...upgrade, __threw },
    chai: { assert: { ok } },
    './values': values,
    './empty': {},
    './types': {},
  };
  try {
    load(code, { modules, globals });
    return runs;
  } finally {
    for (const name of provided) delete globalThis[name];
  }
}

function attempt(read) {
  try {
    return describe(read());
  } catch {
    return 'unreadable';
  }
}

const counts = { cases: 0, lowered: 0, terms: 0, rounds: 0, locals: 0 };

function verifyClaims({ site }, { actual }, where) {
  if (!site) return;
  const known = flatten(site.roots).filter(({ state }) => state === 'known');
  const claims = {
    terms: known.map(({ source, value }) => [source, value]),
    rounds: site.variables,
    locals: decodeLocals(site).values.map(({ name, value }) => [name, value]),
  };
  for (const [kind, list] of Object.entries(claims)) {
    for (const [name, value] of list.filter(([name]) => actual.has(name))) {
      counts[kind]++;
      must(describe(value) === actual.get(name), `${name}, with the ${where}`);
    }
  }
}

function verify(batch, build) {
  const { lowered } = build;
  const written = batch.map((piece, number) => writePiece(piece, number));
  const peeking = batch.map((piece, number) => writePiece(piece, number, true));
  const run = (host, parts, options) =>
    runAll(compile(host, writeModule(parts), { filename: 'a.ts', ...options }), build);
  const oracle = run('text', peeking, { plain: true });
  for (const host of CONTENDERS) {
    const plain = run(host, written, { lowered, plain: true });
    for (const [index, { log, checks }] of run(host, written, { lowered }).entries()) {
      const where = `${host} host${lowered ? ', lowered' : ''}, in\n${written[index]}`;
      must(equal(log, plain[index].log), where);
      if (host === 'traced') continue;
      // Compilers disagree on dead zones, namespaces and enums, and then there is no oracle.
      if (String(log) !== String(oracle[index].log)) continue;
      checks.forEach((one, at) => verifyClaims(one, oracle[index].checks[at], where));
    }
  }
}

test(
  `${CASES} random typed modules behave as they do without the transform`,
  { timeout: 0 },
  async () => {
    for (let round = 0; counts.cases < CASES; round++, counts.cases += BATCH) {
      const batch = fc.sample(pieces, { seed: SEED + round, numRuns: BATCH, unbiased: true });
      const build = { lowered: (SEED + round) % 2 === 1, recorder: recorderFor(SEED + round) };
      if (build.lowered) counts.lowered += BATCH;
      try {
        verify(batch, build);
      } catch (error) {
        console.log(`After ${counts.cases} cases, the batch of seed ${SEED + round} failed.`);
        const property = fc.property(pieces, (piece) => verify([piece], build));
        fc.assert(property, { examples: batch.map((piece) => [piece]), numRuns: BATCH });
        throw error;
      }
      await setImmediate();
    }
    if (process.env.CHECKMUST_FUZZ_CASES) console.log({ seed: SEED, ...counts });
    // A generator that made no claims to verify would prove nothing.
    must(Math.min(counts.terms, counts.rounds, counts.locals) > (counts.cases * SHARE) / 4);
  },
);
