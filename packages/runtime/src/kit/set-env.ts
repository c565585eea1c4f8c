import { misuse } from '../base/misuse.js';
import { wrongArgument } from '../predicates/arguments.js';
import { show } from '../print/printer.js';
import { type Change, makeChanges } from './changes.js';
import { untilTestEnds } from './lifetime.js';

/**
 * Sets environment variables until the test ends, or the result is disposed. `undefined` removes one.
 *
 * @example
 * setEnv({ LOG_LEVEL: 'debug', HTTP_PROXY: undefined });
 */
export function setEnv(vars: Readonly<Record<string, string | undefined>>): Disposable {
  if (typeof vars !== 'object' || vars === null || Symbol.iterator in vars) {
    throw misuse("setEnv needs an object of variables, as in setEnv({ MODE: 'test' }).");
  }
  const changes = Object.entries(vars).map(([name, value]) => variable(name, value));
  // Tests that set different variables would still see each other's.
  const whole = { target: process.env, key: Symbol.for('checkmust.environment') };
  return untilTestEnds('setEnv', {}, () =>
    makeChanges('setEnv', 'the environment', [whole, ...changes]),
  );
}

/** Rejects what Node would drop, cut short or turn into other text without a word. */
function variable(name: string, value: unknown): Change {
  if (!/^[^=\0]+$/.test(name)) {
    throw misuse(
      `setEnv: ${show(name)} is no name for a variable. It must not be empty or hold = or NUL.`,
    );
  }
  if (value !== undefined && typeof value !== 'string') {
    throw wrongArgument('setEnv', `a string or undefined for ${show(name)}`, value);
  }
  if (value?.includes('\0'))
    throw misuse(`setEnv: ${show(name)} holds a NUL, which no variable can.`);
  const { env } = process;
  const set = (text: string | undefined): void => {
    if (text === undefined) delete env[name];
    else env[name] = text;
  };
  const apply = (): (() => void) => {
    const before = Object.hasOwn(env, name) ? env[name] : undefined;
    set(value);
    return () => set(before);
  };
  return { target: env, key: name, apply };
}
