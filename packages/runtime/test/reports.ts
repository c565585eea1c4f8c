// Runs a snippet the way a user's file runs: through the transform, against the runtime.
import { transformSync } from 'esbuild';
import { transform } from '../../transform/src/index.js';
import * as checkmust from '../src/index.js';

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/**
 * The failures of `code`, a TypeScript function body that may `await`. It sees every export of
 * checkmust and each key of `given`. Its first line is line 1 of `a.test.ts`, without the indent.
 */
export async function failures(code, given = {}, options = {}) {
  const names = Object.keys(checkmust).filter((name) => !(name in given));
  const source = `${dedent(code)}\n;import { ${names.join(', ')} } from 'checkmust';`;
  const rewritten = transform(source, { filename: 'a.test.ts', ...options })?.code ?? source;
  const body = transformSync(rewritten.replace(/import \{[^{}]*\} from 'checkmust';/, ''), {
    loader: 'ts',
    target: 'esnext',
  }).code;
  const scope = { ...checkmust, ...given };
  const run = new AsyncFunction(...Object.keys(scope), `'use strict'; {${body}}`);
  return checkmust.collect(async () => run(...Object.values(scope)));
}

/** The reports of {@link failures}, with a blank line between them. */
export async function reports(code, given = {}, options = {}) {
  const found = await failures(code, given, options);
  return found.map((failure) => checkmust.format(failure)).join('\n\n');
}

/** Drops the blank first and last lines of a template, and the indent that its lines share. */
export function dedent(text) {
  const lines = text.replace(/^\n|\n *$/g, '').split('\n');
  const indent = Math.min(
    ...lines.filter((line) => line.trim()).map((line) => line.search(/[^ ]/)),
  );
  return lines.map((line) => line.slice(indent)).join('\n');
}
