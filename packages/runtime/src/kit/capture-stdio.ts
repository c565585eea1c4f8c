import { Console } from 'node:console';
import { Readable, Writable } from 'node:stream';
import { isUint8Array } from 'node:util/types';
import { type Rule, validateOptions } from '../base/options.js';
import { show } from '../print/printer.js';
import { currentTest } from '../scope/scope.js';
import { state } from '../scope/state.js';
import { type Change, isInside, makeChanges } from './changes.js';
import { untilTestEnds } from './lifetime.js';
import { replacement } from './patch.js';

type Method = (...args: unknown[]) => unknown;

const TEXT_OR_BYTES: Rule = {
  wanted: 'text or bytes',
  accepts: (value) => typeof value === 'string' || isUint8Array(value),
};

/**
 * Captures what the test writes to `process.stdout`, `process.stderr` and `console`, until it ends
 * or the result is disposed. `stdin` is what `process.stdin` then reads.
 *
 * @example
 * const io = captureStdio({ stdin: 'Ada\n' });
 * await greet();
 * check(io.stdout === 'Hello, Ada\n');
 */
export function captureStdio(
  options: { stdin?: string | Uint8Array } = {},
): { readonly stdout: string; readonly stderr: string } & Disposable {
  validateOptions('captureStdio', options, { stdin: TEXT_OR_BYTES }, show);
  const { stdin } = options;
  const test = currentTest();
  const out = recorder();
  const err = recorder();
  const io = {
    get stdout() {
      return out.text();
    },
    get stderr() {
      return err.text();
    },
  };

  // A logger may keep one of the replaced methods beyond the test.
  let open = true;
  // Reporters write to the real streams while a test runs, so only the test's own writes are taken.
  // That needs a stored scope: without one, a runner credits any code to the only running test.
  const isOwn = (): boolean => open && (!test || (!!state.storage?.getStore() && isInside(test)));
  // They leave `console` alone, so there a server started before the test is heard as well.
  const isNotAnothers = (): boolean => open && (!test || !currentTest() || isInside(test));
  // Vitest and Jest have consoles that never reach the streams.
  const capturing = new Console({ stdout: out.stream, stderr: err.stream, colorMode: false });
  const changes = [
    diversion(process.stdout, 'write', out.stream, isOwn),
    diversion(process.stderr, 'write', err.stream, isOwn),
    ...Object.keys(capturing).map((name) => diversion(console, name, capturing, isNotAnothers)),
  ];
  if (stdin !== undefined) {
    const input = Readable.from([Buffer.from(stdin)], { objectMode: false });
    changes.push(replacement(process, 'stdin', input));
  }

  return untilTestEnds('captureStdio', io, () => {
    const undo = makeChanges('captureStdio', 'standard input and output', changes);
    return (failed) => {
      open = false;
      undo();
      if (!failed) return;
      return Object.entries(io)
        .flatMap(([name, text]) => (text ? `captured ${name}: ${show(text)}` : []))
        .join('\n');
    };
  });
}

function recorder(): { stream: Writable; text(): string } {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    // Nothing would pass a `drain` event on to the real stream, so none may be waited for.
    highWaterMark: Number.MAX_SAFE_INTEGER,
    write(chunk: Buffer, _, done) {
      // A copy, since the writer may use its buffer again.
      chunks.push(Buffer.from(chunk));
      done();
    },
  });
  return { stream, text: () => Buffer.concat(chunks).toString() };
}

/** Sends the calls of a method to the same method of `to`, whenever `applies` says so. */
function diversion(target: object, name: string, to: object, applies: () => boolean): Change {
  const original = Reflect.get(target, name) as Method;
  const diverted = Reflect.get(to, name) as Method;
  return replacement(target, name, (...args: unknown[]) =>
    applies() ? diverted.apply(to, args) : original.apply(target, args),
  );
}
