// Where the types of libraries and users plug in. To import them from here would add a fifth to a
// bundle of `check` and `must`, so the code that needs them calls `installLibraryTypes`.
import type { ValueType, View } from './type.js';

/** Each gives `undefined` for an object that it has nothing to say about. */
export interface Extension {
  typeOf?: (value: object) => ValueType | undefined;
  viewOf?: (value: object, type: ValueType) => View | undefined;
  /** What an instance's `toJSON` or `toString` says, where its properties say nothing. */
  describe?: (value: object) => View | undefined;
}

export const extension: Extension = {};
