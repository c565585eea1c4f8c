// What must leave a program's behaviour as it is: the hosts, and the probes of `checkmust why`. Each
// runs with or without the lowering that a project for old engines would have after it.
import * as babel from '@babel/core';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import babelPlugin from '../../src/babel.js';
import { transform } from '../../src/index.js';
import { instrument } from '../../../why/src/instrument/instrument.js';
import { ENTER } from '../../../why/src/protocol/probes.js';
import { newRecorder } from '../../../why/test/traced.js';
import { HOST_NAMES, HOSTS } from '../hosts.js';

/** Babel sets a preset up again for every new list. */
const ES5_PRESETS = [['@babel/preset-env', { targets: { ie: 11 } }], '@babel/preset-typescript'];

/** Each compiles to CommonJS at the oldest target that it has: ES5, or ES2015 for esbuild. */
const LOWERING = {
  text(source, { plain, ...options }) {
    const code = (plain ? null : transform(source, options))?.code ?? source;
    const format = { loader: 'ts', format: 'cjs', banner: '"use strict";' };
    return transformSync(code, { ...format, target: 'es2015', supported: { bigint: true } }).code;
  },

  babel: (source, { filename, plain, ...options }) =>
    babel.transformSync(source, {
      filename,
      configFile: false,
      babelrc: false,
      compact: false,
      plugins: plain ? [] : [[babelPlugin, options]],
      presets: ES5_PRESETS,
    }).code,

  typescript: (source, options) =>
    HOSTS.typescript(source, {
      ...options,
      compilerOptions: { target: ts.ScriptTarget.ES5, downlevelIteration: true },
    }),
};

const ALL = [...HOST_NAMES, 'traced'];
export const CONTENDERS = (process.env.CHECKMUST_FUZZ_HOSTS || ALL.join()).split(',');
if (!CONTENDERS.every((name) => ALL.includes(name)))
  throw new Error(`The fuzzer's hosts are ${ALL.join()}, but it got ${CONTENDERS.join()}.`);
if (!CONTENDERS.some((name) => HOST_NAMES.includes(name)))
  throw new Error(
    'Traced code has no reports to verify. Name a host beside it, as in text,traced.',
  );

/** The share of the hosts that run, for the least that a run has to have verified. */
export const SHARE =
  HOST_NAMES.filter((name) => CONTENDERS.includes(name)).length / HOST_NAMES.length;

/** With `plain`, the same compiler runs without checkmust. Only a TypeScript file can be `lowered`. */
export function compile(host, source, { lowered = false, ...options }) {
  const hosts = lowered ? LOWERING : HOSTS;
  if (host !== 'traced') return hosts[host](source, { upgrade: true, ...options });
  // As in a real run, the assertions are rewritten after the probes have been added.
  const probed = options.plain ? source : instrument(source, options.filename).code;
  return hosts.text(probed, { upgrade: true, ...options });
}

/** The global that probes call. They record in most batches, and in others count or find no recorder. */
export function recorderFor(seed) {
  const recorder = newRecorder();
  if (seed % 7 === 0) recorder.log = undefined;
  return { [ENTER]: seed % 7 === 1 ? undefined : recorder.enter };
}
