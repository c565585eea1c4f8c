import type { ResolvedOptions } from '../../base/options.js';

const REGISTERED = Symbol.for('checkmust.registered');

/** Installs a runtime's hooks, unless another entry, or another copy of this one, has. */
export function registerOnce(
  readOptions: () => ResolvedOptions,
  install: (options: ResolvedOptions) => void,
): void {
  if (REGISTERED in globalThis) return;
  // Before the mark: Mocha answers an error by loading us again, which must then fail again.
  const options = readOptions();
  Object.defineProperty(globalThis, REGISTERED, { value: true });
  install(options);
}
