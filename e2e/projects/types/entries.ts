// Each export has an inferred type, which the compiler must be able to name in a declaration.
import {
  Asserter,
  CheckError,
  collect,
  configure,
  definePredicate,
  format,
  where,
} from 'checkmust';
import babel from 'checkmust/babel';
import { captureStdio, tempDir } from 'checkmust/kit';
import { type Options, transform } from 'checkmust/transform';
import plugins from 'checkmust/unplugin';

const options: Options = { mode: 'text' };
export const compiled = transform('', { ...options, filename: 'a.js' });
export const babelPlugin = babel(undefined, options);
export const webpack = plugins.webpack;
export const rollupPlugin = plugins.rollup(options);

export const failures = collect(() => {});
export const errors = failures.map((failure) => new CheckError(failure));
export const reports = errors.map((error) => format(error.failure));
export const asserter = new Asserter({ counter: [0], fail() {} }).clone();
export const setUp = configure;
export const positive = where((n: number) => n > 0);
export const helpers = [tempDir(), captureStdio()] as const;

export const odd = definePredicate(
  (n: number) => n % 2 === 1,
  // @ts-expect-error It is internal.
  (context) => String(context.settings),
);
