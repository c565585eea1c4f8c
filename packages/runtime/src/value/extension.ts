// Where the types of libraries and users plug in. They are not imported from here, which keeps them
// out of a bundle of `check` and `must`: `library/install.ts` fills this in.
import { realmWide } from '../base/realm-wide.js';
import type { ValueType, View } from './type.js';

/** Each gives `undefined` for an object that it has nothing to say about. */
export interface Extension {
  typeOf?: (value: object) => ValueType | undefined;
  viewOf?: (value: object, type: ValueType) => View | undefined;
  /** What an instance's `toJSON` or `toString` says, where its properties say nothing. */
  describe?: (value: object) => View | undefined;
}

/** One for all the copies of the runtime. */
export const extension = /* @__PURE__ */ realmWide<Extension>('extension.1', () => ({}));
