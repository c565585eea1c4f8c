import { extension } from '../extension.js';
import { libraryTypeOf } from './catalogue.js';
import { ownDescription } from './own-description.js';
import { libraryViewOf } from './views.js';

/**
 * Makes every copy of the runtime in this realm know the values of libraries. Whatever compares
 * values or runs tests calls it, so that a bundler drops these types together with all that.
 */
export function installLibraryTypes(): void {
  extension.typeOf ??= libraryTypeOf;
  extension.viewOf ??= libraryViewOf;
  extension.describe ??= ownDescription;
}
