// The three hosts, each with its real compiler, and a way to run what they emit.
import * as babel from '@babel/core';
import { transformSync } from 'esbuild';
import { createRequire } from 'node:module';
import ts from 'typescript';
import * as checkmust from '../../runtime/src/index.js';
import * as upgrade from '../../runtime/src/upgrade.js';
import * as upgradeNotes from '../../runtime/src/upgrade-notes.js';
import babelPlugin from '../src/babel.js';
import { transform } from '../src/index.js';
import typescriptPlugin from '../src/typescript.js';

const isTyped = (filename) => /\.[cm]?tsx?$/.test(filename);
const isScript = (filename) => filename.endsWith('.cjs');

/** Each compiles a file to CommonJS. With `plain`, it does so without checkmust. */
export const HOSTS = {
  text(source, { filename = 'a.test.ts', plain = false, ...options } = {}) {
    const code = (plain ? null : transform(source, { filename, ...options }))?.code ?? source;
    if (isScript(filename)) return code.replace(/^\uFEFF?#!.*/, '');
    const loader = filename.endsWith('.ts') ? 'ts' : 'tsx';
    return transformSync(code, {
      loader,
      format: 'cjs',
      jsxFactory: 'h',
      banner: '"use strict";',
      target: 'es2022',
    }).code.replace(/^#!.*/, '');
  },

  babel(source, { filename = 'a.test.ts', plain = false, ...options } = {}) {
    return babel
      .transformSync(source, {
        filename,
        configFile: false,
        babelrc: false,
        compact: false,
        sourceType: isScript(filename) ? 'script' : 'module',
        parserOpts: { allowReturnOutsideFunction: true },
        plugins: [
          ...(plain ? [] : [[babelPlugin, options]]),
          ...(isScript(filename)
            ? []
            : [['@babel/plugin-transform-modules-commonjs', { importInterop: 'babel' }]]),
        ],
        presets: [
          ...(isTyped(filename)
            ? [['@babel/preset-typescript', { allowDeclareFields: true }]]
            : []),
          ...(filename.endsWith('x') ? [['@babel/preset-react', { pragma: 'h' }]] : []),
        ],
      })
      .code.replace(/^#!.*/, '');
  },

  typescript(source, { filename = 'a.test.ts', plain = false, compilerOptions, ...options } = {}) {
    // The compiler drops a BOM as it reads a file, and makes every .cjs file strict.
    return ts
      .transpileModule(source.replace(/^\uFEFF/, ''), {
        fileName: filename,
        compilerOptions: {
          module: ts.ModuleKind.CommonJS,
          target: ts.ScriptTarget.ES2022,
          moduleDetection: ts.ModuleDetectionKind.Legacy,
          jsx: ts.JsxEmit.React,
          jsxFactory: 'h',
          esModuleInterop: true,
          ...compilerOptions,
        },
        transformers: { before: plain ? [] : [typescriptPlugin(undefined, options, { ts })] },
      })
      .outputText.replace(/^#!.*/, '');
  },
};

export const HOST_NAMES = Object.keys(HOSTS);

const nodeRequire = createRequire(import.meta.url);
const asModule = (exports) => ({ __esModule: true, ...exports });
const OURS = {
  checkmust: asModule(checkmust),
  'checkmust/upgrade': asModule(upgrade),
  'checkmust/upgrade-notes': asModule(upgradeNotes),
};

/** Runs CommonJS code, and returns its exports. `modules` are what it can require besides ours. */
export function load(code, { modules = {}, globals = {} } = {}) {
  const module = { exports: {} };
  const require = (name) => modules[name] ?? OURS[name] ?? nodeRequire(name);
  const scope = { module, exports: module.exports, require, ...globals };
  new Function(...Object.keys(scope), code)(...Object.values(scope));
  return module.exports;
}

/** The failures of a file, and of its exported `main` if it has one. */
export function failuresOf(code, environment) {
  return checkmust.collect(async () => load(code, environment).main?.());
}

export async function reportsOf(code, environment) {
  return (await failuresOf(code, environment))
    .map((failure) => checkmust.format(failure))
    .join('\n\n');
}
