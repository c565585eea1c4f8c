import { extension } from '../extension.js';
import { libraryTypeOf } from './catalogue.js';
import { ownDescription } from './own-description.js';
import { libraryViewOf } from './views.js';

/** Whatever compares values or finds causes calls this, so that a bundler drops the types with it. */
export function installLibraryTypes(): void {
  extension.typeOf ??= libraryTypeOf;
  extension.viewOf ??= libraryViewOf;
  extension.describe ??= ownDescription;
}
