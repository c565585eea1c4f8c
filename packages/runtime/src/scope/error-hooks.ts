import { realmWide } from '../base/realm-wide.js';
import type { FailedCheck } from '../model/failure.js';

/** Each sees every error of a failed check, to add what one tool needs and production does not. */
export const errorHooks = /* @__PURE__ */ realmWide(
  'error-hooks.1',
  () => new Map<string, (error: FailedCheck) => void>(),
);
