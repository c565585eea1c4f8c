// Before Node 24, `AsyncLocalStorage` gives every promise enumerable ids, so two of them that
// `toEqual` would have called equal now differ. Scopes cannot do without it.
import type { RunnerTestCase } from 'vitest';

const ADVICE =
  'checkmust: this test compared promises by their properties. Before Node 24, following a test ' +
  'across `await` makes Node add ids to every promise, so no two are equal. Compare what they ' +
  'resolve to, or use Node 24.';

/** Tests may replace the console's methods. */
const warn = console.warn.bind(console);

export function explainPromiseMarks({ result }: RunnerTestCase): void {
  if (result?.errors?.some(({ diff }) => differsInId(String(diff)))) warn(ADVICE);
}

function differsInId(diff: string): boolean {
  return /[-+] +Symbol\(async_id_symbol\)/.test(diff);
}
