// What to add to the failure of another library's assertion: the values inside its arguments, and
// their causes. The library has had its say on the arguments themselves.
import type { Failure } from '../model/failure.js';
import { cutLines } from '../print/cut.js';
import { MASK } from '../print/mask.js';
import { SEE_REDACTED } from '../report/causes/redacted.js';
import { addCauses, type Refine } from '../report/failure/build.js';
import type { Site } from '../site/decode.js';
import { partsOf } from '../value/view.js';
import { withoutRepeats } from './repeats.js';

/** One value may take this share of the limit `lines`, since the library's message comes first. */
const SHARE_OF_LINES = 1 / 3;

/** Cuts a draft down to what the library's `error` does not say, and adds the causes. */
export function additionTo(error: unknown): Refine {
  return (draft, site, printer) => {
    const lines = Math.ceil(printer.settings.limits.lines * SHARE_OF_LINES);
    // Cut, since a printer with fewer lines would fold a list's elements and show none of them.
    const cut = <Value extends { shown: string }>(value: Value): Value => ({
      ...value,
      shown: cutLines(value.shown, lines),
    });
    const values = draft.values.map(cut);
    const variables = withoutOuterLists(draft.variables, site).map(cut);
    // First so that the causes get the room, and again since they turn some values into labels.
    const news = withoutRepeats({ ...draft, values, variables }, site, error);
    return withoutIdleHint(withoutRepeats(addCauses(news, site, printer), site, error));
  };
}

/** Without a long list that an inner loop goes through: the element is what matters. */
function withoutOuterLists(shown: Failure['variables'], { variables }: Site): Failure['variables'] {
  const values = variables.map(([, value]) => value);
  return shown.filter((variable, index) => {
    const [value, ...inner] = values.slice(index);
    const isGoneThrough =
      variable.shown.includes('\n') &&
      Array.isArray(value) &&
      partsOf(value, value.length).some(([, element]) => inner.includes(element));
    return !isGoneThrough;
  });
}

/** What was masked may have been an argument itself, which is left to the library. */
function withoutIdleHint(failure: Failure): Failure {
  const { text, values, explanations, variables, context } = failure;
  if (JSON.stringify([text, values, explanations, variables, context]).includes(MASK))
    return failure;
  return { ...failure, explanations: explanations.filter(({ text }) => text !== SEE_REDACTED) };
}
