// Up to Node 22, `AsyncLocalStorage` keeps its data in enumerable symbols on every promise. Under a
// runner that does not use it itself, that can fail a snapshot or a comparison that passed without us.
import { orUndefined } from '../base/reflect.js';

const WARNING =
  'checkmust: A test failed over the symbols on a promise. Up to Node 22, they come from ' +
  "AsyncLocalStorage, which checkmust's adapter uses. Leave promises out of snapshots and " +
  'comparisons, or use Node 24.';

let warned = false;

export function warnOfPromiseSymbols(errors: unknown[]): void {
  if (warned || !errors.some(showsSymbols)) return;
  warned = true;
  process.stderr.write(`${WARNING}\n`);
}

function showsSymbols(error: unknown): boolean {
  const message = orUndefined(() => (error as Error).message);
  return typeof message === 'string' && /Promise \{[^}]*async_id_symbol/.test(message);
}
