// What to add to the failure of another library's assertion: the values inside its arguments, and
// their causes. The library has had its say on the arguments themselves.
import type { Failure } from '../model/failure.js';
import { cutLines, shorten } from '../print/cut.js';
import { MASK } from '../print/mask.js';
import { SEE_REDACTED } from '../report/causes/redacted.js';
import { addCauses, type Refine, type RunnerOutput } from '../report/failure/build.js';
import type { Site } from '../site/decode.js';
import { partsOf } from '../value/view.js';
import { withoutRepeats } from './repeats.js';

/** One value may take this share of the limit `lines`, since the library's message comes first. */
const SHARE_OF_LINES = 1 / 3;

/** Lines without a value that may stand before the first that has one. */
const KEPT_LEADING_LINES = 2;

/** Cuts a draft down to what the library's `error` does not say, and adds the causes. */
export function additionTo(error: unknown, output: RunnerOutput): Refine {
  return (draft, site, printer) => {
    const lines = Math.ceil(printer.settings.limits.lines * SHARE_OF_LINES);
    // Cut, since a printer with fewer lines would fold a list's elements and show none of them.
    const values = draft.values.map((value) => ({ ...value, shown: cutLines(value.shown, lines) }));
    // The start of a long row is enough to tell which one it is.
    const variables = withoutOuterLists(draft.variables, site).map(({ source, shown }) => ({
      source,
      shown: shown.split('\n').length > lines ? shorten(shown, printer.settings.width) : shown,
    }));
    // First so that the causes get the room, and again since they turn some values into labels.
    const news = withoutRepeats({ ...draft, values, variables }, site, error, output);
    const whole = withoutRepeats(addCauses(news, site, printer, output), site, error, output);
    return withoutIdleHint(withoutIdleLines(whole));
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

/** Of an assertion over many lines, only those from its first value to its last. */
function withoutIdleLines(failure: Failure): Failure {
  const { text, values } = failure;
  // "not evaluated" alone is not worth a second copy of the line.
  if (values.every(({ shown }) => shown === 'not evaluated'))
    return { ...failure, text: '', values: [] };
  const places = values.map(({ at }) => at);
  const end = text.indexOf('\n', Math.max(...places));
  const kept = end < 0 ? text : `${text.slice(0, end)} …`;
  const start = text.lastIndexOf('\n', Math.min(...places));
  const opening = text.indexOf('\n');
  if (text.slice(0, start + 1).split('\n').length <= KEPT_LEADING_LINES + 1)
    return { ...failure, text: kept };
  const head = `${text.slice(0, opening)} …`;
  const moved = values.map((value) => ({ ...value, at: value.at - start + head.length }));
  return { ...failure, text: head + kept.slice(start), values: moved };
}

/** What was masked may have been an argument itself, which is left to the library. */
function withoutIdleHint(failure: Failure): Failure {
  const { text, values, explanations, variables, context } = failure;
  if (JSON.stringify([text, values, explanations, variables, context]).includes(MASK))
    return failure;
  return { ...failure, explanations: explanations.filter(({ text }) => text !== SEE_REDACTED) };
}
