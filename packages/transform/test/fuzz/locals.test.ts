// Random programs in which variables are declared, shadowed, changed and read around a check. Reading
// them for the report must change nothing, keep nothing alive, and pass no value off as an earlier one.
import * as babel from '@babel/core';
import { equal, must, subset } from 'checkmust';
import fc from 'fast-check';
import { test } from 'vitest';
import { check } from '../../../runtime/src/index.js';
import { decodeSite } from '../../../runtime/src/site/decode.js';
import { decodeLocals } from '../../../runtime/src/site/locals.js';
import { transform } from '../../src/index.js';
import { load } from '../hosts.js';
import { compile, CONTENDERS, recorderFor, SHARE } from './compilers.js';

const CASES = Math.ceil(Number(process.env.CHECKMUST_FUZZ_CASES ?? 1500) / 5);
const SEED = Number(process.env.CHECKMUST_FUZZ_SEED ?? 20261220);
const BATCH = 50;

/** Each is also a global with a getter, which a read that finds no variable would run. */
const NAMES = ['fa', 'fb', 'fc', 'fd'];
const name = fc.constantFrom(...NAMES);
const names = fc.uniqueArray(name, { minLength: 1, maxLength: 3 });
const form = (...forms) => fc.constantFrom(...forms);

// `$` is a variable, `*` some more, `#` a number for the statement, and `@` a block.
const DECLARATIONS = [
  'const $ = made(#, { * });',
  'const $ = made(#, { * });',
  'let $ = made(#, { * });',
  'var $ = made(#, { * });',
  'const [$] = [made(#, { * })];',
  'const $ = made(#, {}, () => [*]);',
  'let $;',
];
const CHANGES = [
  '$ = fresh();',
  '$++;',
  '[$] = [fresh()];',
  '({ x: $ = fresh() } = {});',
  '$ &&= fresh();',
  'for ($ of [fresh()]);',
  'later(() => { $ = fresh(); });',
];
const CHECKS = [
  'check(no($), peek);',
  'check(no($), peek);',
  'check(no($, () => [*]), peek);',
  'check(no(() => [*]), peek);',
  'check(true || no($), peek);',
  'runLater();',
  '{ const $ = made(#, { * }); check(no($), peek); }',
];
const BLOCKS = [
  '{ @ }',
  '{ const $ = made(#, {}); { @ } }',
  'if (coin()) { @ }',
  'for (let round = 0; round < 2; round++) { @ }',
  'for (const $ of [fresh(), fresh()]) { @ }',
  'switch (coin()) { case true: @ case false: @ }',
  'try { throw fresh(); } catch ($) { @ }',
  'guard(() => { @ });',
  'later(() => { @ });',
  'guard(hoisted#); @ guard(hoisted#); function hoisted#() { @ }',
  'const helper# = ($) => { @ }; guard(() => helper#(fresh()));',
  'guard(function helper#(early = guard(() => { @ }), $ = fresh()) { @ });',
  'guard(() => new (class { field = guard(() => { @ }); static { @ } })());',
];

const { block } = fc.letrec((tie) => ({
  block: fc.array(tie('statement'), { minLength: 1, maxLength: 5 }),
  statement: fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: fc.record({ code: form(...DECLARATIONS), name, names }) },
    { weight: 1, arbitrary: fc.record({ code: form(...CHANGES), name }) },
    { weight: 4, arbitrary: fc.record({ code: form(...CHECKS), name, names }) },
    {
      weight: 3,
      arbitrary: fc.record({
        code: form(...BLOCKS),
        name,
        blocks: fc.tuple(tie('block'), tie('block')),
      }),
    },
  ),
}));

/** With `peeks`, each check is given a way to read every variable: that is the oracle. */
function write(statements, peeks, counter = { next: 0 }) {
  const peek = peeks ? `{ ${NAMES.map((one) => `${one}: () => ${one}`)} }` : "''";
  return statements
    .map(({ code, name, names, blocks = [] }) => {
      const id = counter.next++;
      const inner = [...blocks];
      const fill = { $: () => name, '*': () => names, '#': () => id, peek: () => peek };
      return code.replace(/[$*#@]|peek/g, (sign) =>
        sign === '@' ? write(inner.shift(), peeks, counter) : fill[sign](),
      );
    })
    .join('\n');
}

const parse = (code) => babel.parseSync(code, { configFile: false, sourceType: 'script' });

function parses(code) {
  try {
    // In a static block, V8 overlooks some names that are declared twice.
    if (code.includes('static')) parse(code);
    return Boolean(new Function(code));
  } catch {
    return false;
  }
}

const TOOLS = 'made, fresh, no, coin, guard, later, runLater';
const file = (bodies) =>
  `'use strict'; const { check } = require('checkmust');\nmodule.exports = [\n` +
  `${bodies.map((body) => `function ({ ${TOOLS} }) {\nconst fd = made(-1, {}); {\n${body}\n} }`).join(',\n')}];`;

/** Runs every program of a file. Each run has a log, its checks, and what each declaration saw. */
function runAll(code, globals = {}) {
  let run;
  const watched = (_, peeks, site, ...slots) => {
    const quiet = run.log.length;
    const actual = (variable) => peeks[variable]();
    const values = Object.fromEntries(NAMES.map((one) => [one, run.orNothing(() => actual(one))]));
    run.log.length = quiet;
    run.log.push('check');
    run.checks.push({ values, site: decodeSite(site, slots, [false]) });
  };
  Object.assign(watched, { __link: check.__link, __note: check.__note, __threw: check.__threw });
  for (const one of NAMES) {
    const note = (verb) => () => void run.log.push(`${verb} the global ${one}`);
    Object.defineProperty(globalThis, one, {
      get: note('read'),
      set: note('set'),
      configurable: true,
    });
  }
  try {
    return load(code, { modules: { checkmust: { check: watched } }, globals }).map((program) => {
      run = startRun();
      run.tools.guard(() => program(run.tools));
      run.tools.runLater();
      return run;
    });
  } finally {
    for (const one of NAMES) delete globalThis[one];
  }
}

function startRun() {
  const [log, waiting, makers] = [[], [], new Map()];
  let count = 0;
  // Far apart, so that `++` never turns one into another.
  const fresh = () => ++count * 1000;
  const guard = (fn) => {
    try {
      fn();
    } catch (error) {
      log.push(error.name);
    }
  };
  const tools = {
    fresh,
    guard,
    made(id, saw) {
      makers.set(fresh(), { id, saw });
      return count * 1000;
    },
    no: (value) => void log.push(typeof value === 'function' ? 'no' : `no ${value}`),
    coin: () => (fresh() / 1000) % 3 > 0,
    later: (fn) => waiting.push(fn),
    runLater: () => waiting.splice(0).forEach(guard),
  };
  const orNothing = (read) => {
    try {
      return read();
    } catch {
      return 'unreadable';
    }
  };
  return { log, makers, tools, orNothing, checks: [] };
}

/** For each function in order, the variables that it takes from outside. */
function capturedBy(code) {
  const captured = [];
  babel.traverse(parse(code), {
    Function(fn) {
      const outer = new Set();
      fn.traverse({
        Identifier({ node, scope, key, parent }) {
          const owner = scope.getBinding(node.name)?.scope.path;
          const isOwn = owner === fn || owner?.isDescendant(fn);
          const isKey = key === 'key' && !parent.shorthand;
          if (NAMES.includes(node.name) && !isOwn && !isKey) outer.add(node.name);
        },
      });
      captured.push([...outer]);
    },
  });
  return captured;
}

const counts = { cases: 0, values: 0, declarations: 0, sameAsSeen: 0 };

function verifyClaims({ site }, { values: actual }, makers, where) {
  const { declarations, ...locals } = decodeLocals(site);
  const values = locals.values.filter(({ name }) => NAMES.includes(name));
  for (const { name, value } of values) {
    counts.values++;
    must(Object.is(value, actual[name]), where);
  }
  for (const { names, text } of declarations) {
    const id = Number(/made\((-?\d+)/.exec(text)[1]);
    const maker = makers.get(actual[names[0]]);
    // The check's own read of a variable may throw, before anything is reported.
    if (actual[names[0]] === 'unreadable') continue;
    counts.declarations++;
    must(maker?.id === id, where);
    for (const { name, value, mayChange } of values) {
      if (mayChange || !(name in maker.saw)) continue;
      counts.sameAsSeen++;
      must(Object.is(value, maker.saw[name]), where);
    }
  }
}

function verify(programs, seed) {
  const bodies = programs.map((program) => write(program, false));
  const source = file(bodies);
  const oracle = runAll(file(programs.map((program) => write(program, true))));
  for (const host of CONTENDERS) {
    const code = compile(host, source, { filename: 'a.cjs' });
    for (const [index, run] of runAll(code, recorderFor(seed)).entries()) {
      const where = `${host} host, in\n${bodies[index]}`;
      must(equal(run.log, oracle[index].log), where);
      if (host === 'traced') continue;
      run.checks.forEach((one, at) =>
        verifyClaims(one, oracle[index].checks[at], run.makers, where),
      );
    }
  }
  const before = capturedBy(source);
  const after = capturedBy(transform(source, { filename: 'a.cjs' }).code);
  must(after.length === before.length);
  for (const [index, captured] of after.entries()) must(subset(captured, before[index]), source);
}

test(
  `the locals of ${CASES} random programs are read unseen, and reported truly`,
  { timeout: 0 },
  () => {
    for (let round = 0; counts.cases < CASES; round++) {
      // Many declare a name twice.
      const drawn = fc.sample(block, { seed: SEED + round, numRuns: 10 * BATCH, unbiased: true });
      const programs = drawn.filter((one) => parses(file([write(one, false)]))).slice(0, BATCH);
      verify(programs, SEED + round);
      counts.cases += programs.length;
    }
    if (process.env.CHECKMUST_FUZZ_CASES) console.log({ seed: SEED, ...counts });
    // A generator that made no claims to verify would prove nothing.
    must(
      Math.min(counts.values, counts.declarations, counts.sameAsSeen) > (counts.cases * SHARE) / 20,
    );
  },
);
