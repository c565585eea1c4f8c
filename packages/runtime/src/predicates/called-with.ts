import { compare } from '../compare/comparison.js';
import type { Findings } from '../compare/place.js';
import { STRICT } from '../compare/rules.js';
import { count } from '../diff/count.js';
import { diffStructure } from '../diff/structure.js';
import { callsOf } from '../value/mock-calls.js';
import { wrongArgument } from './arguments.js';
import { definePredicate, type PredicateContext } from './define.js';
import type { Want } from './wants.js';

/** A function that is a mock at run time, whatever its type says, or what `spyOn` returns. */
type Spy =
  | ((...args: never[]) => unknown)
  | (abstract new (...args: never[]) => unknown)
  | { mock: { calls: unknown } };

interface Calls {
  result: boolean;
  total: number;
  /** The call that matched, or else the closest one. */
  index: number;
  findings: Findings | undefined;
}

/**
 * Whether a mock of Vitest, Jest, node:test or Sinon has had a call with just these arguments, each
 * compared as in `equal`. A failure shows the diff with the closest call.
 *
 * @example
 * check(calledWith(save, { id: 7, name: expect.any(String) }));
 * check(!calledWith(log, 'error', where((text) => text.includes('timeout'))));
 */
export const calledWith: {
  /** Gives a `where` in the first arguments the type of its place, which a mapped tuple would not. */
  <A>(mock: (a: A, ...rest: never[]) => unknown, a: Want<A>): boolean;
  <A, B>(mock: (a: A, b: B, ...rest: never[]) => unknown, a: Want<A>, b: Want<B>): boolean;
  <A, B, C>(
    mock: (a: A, b: B, c: C, ...rest: never[]) => unknown,
    a: Want<A>,
    b: Want<B>,
    c: Want<C>,
    ...rest: unknown[]
  ): boolean;
  /** A mock's type often says less than its calls: overloads, or parameters that a stub leaves out. */
  (mock: Spy, ...args: unknown[]): boolean;
} = /* @__PURE__ */ definePredicate(searchCalls, explainCalls);

function searchCalls(mock: unknown, ...args: unknown[]): Calls {
  const calls = callsOf(mock);
  if (!calls)
    throw wrongArgument('calledWith', 'a mock or spy of Vitest, Jest, node:test or Sinon', mock);
  const total = calls.length;
  let closest: Calls = { result: false, total, index: -1, findings: undefined };
  let least = Infinity;
  for (const [index, call] of calls.entries()) {
    const findings = compare(call, args, STRICT);
    if (findings.count === 0) return { result: true, total, index, findings };
    const distance = distanceOf(findings);
    if (distance < least) [least, closest] = [distance, { result: false, total, index, findings }];
  }
  return closest;
}

/** A few wrong fields of an argument are closer than an argument that is wrong as a whole. */
function distanceOf({ differences }: Findings): number {
  return differences.reduce((sum, { parent }) => sum + 8 ** -(parent?.depth ?? 0), 0);
}

function explainCalls({ seen, printer }: PredicateContext<[unknown, ...unknown[]], Calls>): string {
  const { result, total, index, findings } = seen;
  if (!findings) return 'It was never called.';
  const called = `It was called ${total === 1 ? 'once' : count(total, 'time')}`;
  if (result)
    return `${called}, and ${total === 1 ? 'that call' : `call ${index + 1}`} had those arguments.`;
  const diff = diffStructure(findings, STRICT, printer);
  return total === 1
    ? `${called}, with ${diff}`
    : `${called}. The closest is call ${index + 1}, with ${diff}`;
}
