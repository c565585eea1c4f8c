import { CONDITION, type Matcher } from '../value/matchers.js';
import { wrongArgument } from './arguments.js';

/**
 * Stands, anywhere in a wanted value, for any value that `accepts` is truthy for.
 *
 * @example
 * check(equal(user, { name: 'Ada', id: where((id) => id > 0) }));
 */
export function where<Value>(accepts: (value: NoInfer<Value>) => unknown): Value;
export function where<Value>(accepts: (value: Value) => unknown): Value;
export function where(accepts: (value: unknown) => unknown, source?: unknown): unknown {
  if (typeof accepts !== 'function') throw wrongArgument('where', 'a function', accepts);
  // Not the function's own text, which each compiler writes in its own way. The transform gives `source`.
  const text = (): string => `where(${accepts.name || '…'})`;
  const matcher: Matcher = { asymmetricMatch: (value) => accepts(value) };
  const methods = {
    ...matcher,
    [CONDITION]: source,
    toAsymmetricMatcher: text,
    [Symbol.for('nodejs.util.inspect.custom')]: text,
  };
  // Inherited, so that it is no plain object, which `throws` would take for a part of the error.
  return Object.create(methods) as Matcher;
}
