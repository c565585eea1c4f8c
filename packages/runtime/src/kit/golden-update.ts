// When a golden file may be written, and writing it.
import { Writable } from 'node:stream';
import { environment } from '../base/environment.js';
import { misuse } from '../base/misuse.js';
import { realmWide } from '../base/realm-wide.js';
import { inKnownIssue } from '../control/known-issue.js';
import type { RunningTest } from '../model/scope.js';
import { show } from '../print/printer.js';
import { currentTest } from '../scope/scope.js';
import type { Content } from './golden-content.js';
import { showPath } from './paths.js';
import { statOf } from './what-is-there.js';
import { writeAtomically } from './write-atomically.js';

export function isUpdating(): boolean {
  const flag = environment('CHECKMUST_UPDATE') ?? '0';
  if (!/^(0|1|false|true)$/i.test(flag)) {
    throw misuse(`CHECKMUST_UPDATE is ${show(flag)}. Set it to 1 to write golden files, or to 0.`);
  }
  return /^(1|true)$/i.test(flag) || !!currentTest()?.updating;
}

export function reasonNotToUpdate(path: string): string | undefined {
  if (inKnownIssue()) return 'It is never written inside knownIssue.';
  const test = currentTest();
  const earlier = test && settled().get(test)?.get(path);
  if (earlier && earlier === versionOf(path)) {
    return 'This test has matched the file with other output, so it is not updated. Use two files.';
  }
}

export function update(path: string, content: Content, verb: 'created' | 'updated'): void {
  if (typeof content === 'string' && /\p{Surrogate}/u.test(content)) {
    throw misuse(
      `golden cannot write ${showPath(path)}: the text holds half of a surrogate pair, which UTF-8 cannot store. Pass bytes.`,
    );
  }
  writeAtomically(path, content);
  settle(path);
  announce(`${verb} ${showPath(path)}`);
}

/**
 * A missing file makes `golden` false, which `!` turns into a pass. Only a warning fits: a predicate
 * cannot tell that from `golden(text, first) || golden(text, second)`, which is meant to pass.
 */
export function warnIfTestPassesWithout(path: string): void {
  const test = currentTest();
  if (!test || test.ended || inKnownIssue()) return;
  const missing = realmWide('golden.missing.1', () => new WeakMap<RunningTest, Set<string>>());
  const paths = missing.get(test) ?? new Set<string>();
  if (paths.has(path)) return;
  missing.set(test, paths.add(path));
  test.onEnd((failed) => {
    if (failed || statOf(path)) return;
    announce(`a test passed although ${showPath(path)} does not exist. Do not negate golden.`);
  });
}

/** Past `console` and any replaced `write`, so that neither `captureStdio` nor a spy swallows it. */
function announce(text: string): void {
  Writable.prototype.write.call(process.stderr, `checkmust: ${text}\n`, 'utf8');
}

/** Notes that the test needs the file as it is now: an update that changed it could never pass again. */
export function settle(path: string): void {
  const test = currentTest();
  if (!test) return;
  const files = settled().get(test) ?? new Map<string, string>();
  settled().set(test, files.set(path, versionOf(path)));
}

function versionOf(path: string): string {
  const stats = statOf(path);
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`;
}

function settled(): WeakMap<RunningTest, Map<string, string>> {
  return realmWide('golden.1', () => new WeakMap());
}
