import { readFileSync, rmSync } from 'node:fs';
import { format, parse, resolve } from 'node:path';
import { isAnyArrayBuffer } from 'node:util/types';
import { misuse } from '../base/misuse.js';
import { FLAG, validateOptions } from '../base/options.js';
import { STRICT } from '../compare/rules.js';
import { wrongArgument } from '../predicates/arguments.js';
import { definePredicate } from '../predicates/define.js';
import { compared, diffOf } from '../predicates/equal.js';
import { show } from '../print/printer.js';
import { currentSettings } from '../scope/current-settings.js';
import { type Content, readLike } from './golden-content.js';
import {
  isUpdating,
  reasonNotToUpdate,
  settle,
  update,
  warnIfTestPassesWithout,
} from './golden-update.js';
import { showPath, testFolder, toPath } from './paths.js';
import { statOf, whatIsThere } from './what-is-there.js';
import { writeAtomically } from './write-atomically.js';

/**
 * Whether text or bytes are what a file holds. A relative path starts at the test's file.
 * `CHECKMUST_UPDATE=1`, or Vitest's `-u`, writes the file. With `keep`, output that does not match
 * is saved beside it, as `name.got.ext`.
 *
 * @example
 * check(golden(render(invoice), 'golden/invoice.html'));
 */
export const golden: (
  value: string | ArrayBufferView | ArrayBufferLike,
  file: string | URL,
  options?: { keep?: boolean },
) => boolean = /* @__PURE__ */ definePredicate(
  (value: unknown, file: unknown, options: { keep?: boolean } = {}) => {
    const got = contentOf(value);
    const path = resolve(testFolder(golden), toPath('golden', file));
    validateOptions('golden', options, { keep: FLAG }, show);
    const verdict = judge(got, path);
    const kept = options.keep ? keep(verdict.result ? undefined : got, path) : undefined;
    return { ...verdict, got, path, kept };
  },
  ({ seen, printer }) => {
    const { result, got, want, path, remark, kept } = seen;
    if (result) return remark;
    const found =
      want === undefined
        ? whatIsThere(path, printer.settings)
        : `want is ${showPath(path)}\n${diffOf(compared(got, want, STRICT), printer)}`;
    return [found, kept && `The output is kept in ${showPath(kept)}.`, remark]
      .filter(Boolean)
      .join('\n');
  },
);

interface Verdict {
  result: boolean;
  /** What the file holds, if it exists and differs. */
  want?: Content | undefined;
  remark: string;
}

const HOW = "run with CHECKMUST_UPDATE=1 (or Vitest's -u).";

function judge(got: Content, path: string): Verdict {
  const name = showPath(path);
  const stats = statOf(path);
  if (stats && !stats.isFile()) {
    throw misuse(`golden needs a file, but ${whatIsThere(path, currentSettings())}.`);
  }
  const updating = isUpdating();
  const want = stats && readLike(got, readFileSync(path));
  if (typeof got === 'string' ? got === want : Buffer.isBuffer(want) && got.equals(want)) {
    settle(path);
    return { result: true, remark: `It matches ${name}.` };
  }
  const refusal = reasonNotToUpdate(path);
  if (updating && !refusal) {
    const verb = stats ? 'updated' : 'created';
    update(path, got, verb);
    return {
      result: true,
      remark: `${name} was ${verb} just now, so it matches. Do not negate golden.`,
    };
  }
  // Not `false`, which a `!` would turn into a pass.
  if (stats && want === undefined) {
    throw misuse(
      `golden cannot read ${name} as text: it is not UTF-8, nor UTF-16 with a byte-order mark. Save it as UTF-8, or pass bytes. To replace it, ${HOW}`,
    );
  }
  if (!stats) warnIfTestPassesWithout(path);
  const advice = `To ${stats ? 'accept the output' : 'create it'}, ${HOW}`;
  return { result: false, want, remark: refusal ?? advice };
}

/** Saves failed output beside the file, or removes what an earlier run saved. */
function keep(failed: Content | undefined, path: string): string {
  const { dir, name, ext } = parse(path);
  const kept = format({ dir, name: `${name}.got`, ext });
  if (failed === undefined) rmSync(kept, { force: true });
  else writeAtomically(kept, failed);
  return kept;
}

function contentOf(value: unknown): Content {
  if (typeof value === 'string') return value;
  if (isAnyArrayBuffer(value)) return Buffer.from(value);
  if (ArrayBuffer.isView(value))
    return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  throw wrongArgument('golden', 'bytes or text, such as JSON.stringify(data, null, 2)', value);
}
