/** What `where` returns, and what Vitest and Jest call an asymmetric matcher. */
export interface Matcher {
  asymmetricMatch(value: unknown): unknown;
}

/** The key under which a `where` keeps its function as it was typed. */
export const CONDITION = /* @__PURE__ */ Symbol.for('checkmust.condition');

/** What `sinon.match` returns. */
interface SinonMatcher {
  test(value: unknown): unknown;
  message: string;
}

export type AnyMatcher = Matcher | SinonMatcher;

export function isMatcher(value: unknown): value is AnyMatcher {
  if (typeof value !== 'object' || value === null) return false;
  // `in` first: a mock may answer every read with a function, and a strict proxy may throw.
  if ('asymmetricMatch' in value) return typeof value.asymmetricMatch === 'function';
  return isSinonMatcher(value);
}

export function isSinonMatcher(value: object): value is SinonMatcher {
  if (!('test' in value) || Object.hasOwn(value, 'or')) return false;
  const { test, message } = Object.getOwnPropertyDescriptors(value);
  const isShaped = typeof test?.value === 'function' && typeof message?.value === 'string';
  return isShaped && 'or' in value && 'and' in value;
}

export function accepts(matcher: AnyMatcher, value: unknown): unknown {
  return 'asymmetricMatch' in matcher ? matcher.asymmetricMatch(value) : matcher.test(value);
}

/** A matcher of Vitest or Jest, whose `toString` gives its name. */
export interface RunnerMatcher extends Matcher {
  sample?: unknown;
  inverse?: boolean;
  toString(): string;
  toAsymmetricMatcher?(): string;
}

export function isRunnerMatcher(value: object): value is RunnerMatcher {
  const mark: unknown = Object.getOwnPropertyDescriptor(value, '$$typeof')?.value;
  return typeof mark === 'symbol' && !!mark.description?.endsWith('.asymmetricMatcher');
}
