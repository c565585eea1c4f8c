// A profile is how much a report says, and so how much code it needs. Each assertion names the one
// that it brings into a bundle. In a test, the runner's adapter offers a third in its place, which
// is put together in `test-profile.ts`.
import { isObjectOrFunction } from '../base/reflect.js';
import type { Failure } from '../model/failure.js';
import type { Profile } from '../model/profile.js';
import { configured, configuredStyle } from '../scope/configured.js';
import { currentSettings } from '../scope/current-settings.js';
import { currentTest } from '../scope/scope.js';
import { isSite, readHead } from '../site/head.js';
import { buildFailure, type CauseFinder } from './failure/build.js';
import { outlineFailure, writeMessage } from './failure/outline.js';
import { format } from './render/format.js';
import { inStyle, underHeader } from './render/style.js';

/** For code in mode 'text': the place, the source and the message, and no code for values. */
export const TEXT: Profile = {
  buildFailure(evaluation) {
    const { site } = evaluation;
    const failure = outlineFailure(evaluation, isSite(site) ? readHead(site) : undefined);
    // An object's own text may hold a secret, or run code.
    const message = writeMessage(evaluation.message, (value) =>
      isObjectOrFunction(value) ? typeof value : String(value),
    );
    return message ? { ...failure, message } : failure;
  },
  format: (failure) => (configured('format') ?? formatWithoutValues)(failure),
};

/** Values and their explanations. Causes come only with `configure({ causes })`. */
export const PRODUCTION: Profile = {
  buildFailure,
  format,
  annotate: (error) => (currentSettings().causes as CauseFinder | undefined)?.attachSides?.(error),
};

/** The running test's profile, or else the one that the caller has brought along. */
export function activeProfile(own: Profile): Profile {
  return currentTest()?.profile?.() ?? own;
}

function formatWithoutValues(failure: Failure): string {
  const { message, text, explanations } = failure;
  return inStyle(failure, configuredStyle(), () =>
    underHeader(failure, [message, text, ...explanations.map((reason) => reason.text)]),
  );
}
