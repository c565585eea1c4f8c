import { isObjectOrFunction } from '../base/reflect.js';

/**
 * The arguments of each call of a mock of Vitest, Jest, node:test or Sinon. They are copied, since
 * a matcher may call the mock again.
 */
export function callsOf(mock: unknown): unknown[][] | undefined {
  if (!isObjectOrFunction(mock)) return undefined;
  const spy = mock as { mock?: { calls?: unknown }; isSinonProxy?: unknown; args?: unknown };
  const calls = spy.mock?.calls ?? (spy.isSinonProxy === true && spy.args);
  if (!Array.isArray(calls)) return undefined;
  // node:test keeps a record for each call.
  return calls.map((call: unknown[] | { arguments: unknown[] }) => [
    ...(Array.isArray(call) ? call : call.arguments),
  ]);
}
