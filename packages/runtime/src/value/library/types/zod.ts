import { nameOfPrototype, peek } from '../../../base/reflect.js';
import type { Name, ValueType } from '../../type.js';
import { isNamed } from '../facts.js';

interface ZodError {
  issues: { path?: PropertyKey[]; message?: string }[];
}

const NAMES = ['ZodError', '$ZodError'];
/** Made from the issues, or anew for each error. */
const DERIVED: Name[] = ['issues', 'name', 'message', 'stack', 'addIssue', 'addIssues'];
/** More than a line of a report can hold. */
const ISSUES_IN_MESSAGE = 20;

export const zodError: ValueType<ZodError> = {
  kind: 'Error',
  recognises: (facts) => isNamed(facts, ...NAMES),
  fits: (value) => Array.isArray(peek(value, 'issues')),
  // Zod 4 has one class for the errors that it throws, and another for those that users make.
  identity: (prototype) => NAMES.find((name) => name === nameOfPrototype(prototype)),
  data: ({ issues }) => ({ issues }),
  countsKey: (key) => !DERIVED.includes(key),
  message: ({ issues }) =>
    issues
      .slice(0, ISSUES_IN_MESSAGE)
      .map(
        ({ path = [], message }) =>
          (path.length > 0 ? `${path.map(String).join('.')}: ` : '') + message,
      )
      .join('; '),
};
