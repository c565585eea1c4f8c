import { misuse } from '../base/misuse.js';
import { builtInName, isClass } from '../base/realms.js';
import { addType } from '../value/library/catalogue.js';
import { installLibraryTypes } from '../value/library/install.js';
import { wrongArgument } from './arguments.js';

/**
 * Makes the instances of a class, and of its subclasses, compare and print as the data that
 * `toData` gives for them. That may be any value but `undefined`. A later call replaces this one.
 *
 * @example
 * defineType(Money, (money) => ({ cents: money.inCents(), currency: money.currency }));
 * check(equal(total, new Money(500, 'EUR')));
 */
export function defineType<Instance extends object>(
  // By its prototype, so that the constructor may be private.
  type: { readonly prototype: Instance; readonly name: string },
  toData: (instance: Instance) => NonNullable<unknown> | null,
): void {
  const given: unknown = type;
  if (!isClass(given)) throw wrongArgument('defineType', 'a class', type);
  if (typeof toData !== 'function') {
    throw wrongArgument('defineType', "a function that gives an instance's data", toData);
  }
  const name = builtInName(type.prototype);
  if (name === 'Object' || name === 'Array' || name === 'Map' || name === 'Set') {
    throw misuse(
      `defineType cannot redefine ${name}, which data is made of. Give it a class of your own.`,
    );
  }
  installLibraryTypes();
  addType(type.prototype, (instance) => toData(instance as Instance));
}
