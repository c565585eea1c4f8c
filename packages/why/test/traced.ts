// Runs instrumented code in this process, with the real recorder and without a test runner.
import { createRequire } from 'node:module';
import { transformSync } from 'esbuild';
import { currentSettings } from '../../runtime/src/scope/current-settings.js';
import { instrument } from '../src/instrument/instrument.js';
import { ENTER } from '../src/protocol/probes.js';
import { assemble } from '../src/record/assemble.js';
import { Log, TEST_LIMITS } from '../src/record/log.js';
import { Recorder } from '../src/record/recorder.js';

/** A recorder with a log. Instrumented code finds `enter` under the name `ENTER`, as a global or a variable. */
export function newRecorder(limits = TEST_LIMITS) {
  const recorder = new Recorder(new Map(), { onPulse() {}, onRootCall() {} });
  recorder.log = new Log('test', limits);
  return recorder;
}

/**
 * Runs `main.ts` of some files, which may import each other, and awaits its default export.
 *
 * @example
 * const { recording, error } = await record({ 'main.ts': 'export default () => 1 + 1;' });
 */
export async function record(files: Record<string, string>, limits = TEST_LIMITS) {
  const recorder = newRecorder(limits);
  const tables = new Map();
  const modules = new Map();
  const load = (name: string) => {
    const path = Object.keys(files).find((file) => `./${file.replace(/\.\w+$/, '')}` === name);
    if (!path) return createRequire(import.meta.url)(name);
    if (!modules.has(path)) {
      const { code, table } = instrument(files[path], path);
      const module = { exports: {} };
      tables.set(table.key, table);
      modules.set(path, module);
      const compiled = transformSync(code, { loader: path.split('.').at(-1), format: 'cjs' }).code;
      new Function('module', 'require', ENTER, compiled)(module, load, recorder.enter);
    }
    return modules.get(path).exports;
  };

  let result, error;
  try {
    result = await load('./main').default?.();
  } catch (thrown) {
    error = thrown;
  }
  const message = error ? String(error) : '';
  const test = { file: 'main.ts', titles: ['main'] };
  const recording = assemble({
    logs: [recorder.log],
    waiting: recorder.waiting,
    fileKeys: [],
    readTable: (key) => tables.get(key),
    failures: [{ test, kind: 'exception', message, report: message, stack: [] }],
    settings: currentSettings(),
  });
  return { recording, result, error, hits: recorder.takeHits() };
}
