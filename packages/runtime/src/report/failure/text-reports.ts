// The reports of a bundle that has only code in mode 'text'.
import { isObjectOrFunction } from '../../base/reflect.js';
import type { Reporter } from '../../model/reporter.js';
import { inStyle, underHeader } from '../render/style.js';
import { configuredStyle } from '../../scope/configured.js';
import { state } from '../../scope/state.js';
import { isSite, readHead } from '../../site/head.js';
import { outlineFailure, writeMessage } from './outline.js';

const TEXT_ONLY: Reporter = {
  buildFailure(evaluation) {
    const { site } = evaluation;
    const failure = outlineFailure(evaluation, isSite(site) ? readHead(site) : undefined);
    const message = writeMessage(evaluation.message, TEXT_ONLY.show);
    return message ? { ...failure, message } : failure;
  },
  format: (failure) =>
    inStyle(failure, configuredStyle(), () =>
      underHeader(failure, [
        failure.message,
        failure.text,
        ...failure.explanations.map(({ text }) => text),
      ]),
    ),
  // An object's own text may hold a secret, or run code.
  show: (value) => (isObjectOrFunction(value) ? typeof value : String(value)),
};

/** Leaves in place what another export has installed, which can do all this and more. */
export function installTextReports(better?: Partial<Reporter>): Reporter {
  return (state.reporter = { ...TEXT_ONLY, ...state.reporter, ...better });
}
