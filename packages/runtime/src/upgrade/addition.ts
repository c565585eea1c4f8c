// What to add to the failure of another library's assertion: the values inside its arguments, and
// their causes. The library has had its say on the arguments themselves.
import { SEE_REDACTED } from '../report/causes/redacted.js';
import { causeFinder } from '../report/failure/cause-finder.js';
import { examine } from '../report/failure/examine.js';
import { findSecrets } from '../report/failure/find-secrets.js';
import { scrub } from '../report/failure/scrub.js';
import type { Failure } from '../model/failure.js';
import { cutLines } from '../print/cut.js';
import { MASK } from '../print/mask.js';
import { ReportPrinter } from '../print/printer.js';
import { format } from '../report/render/format.js';
import { scopeChain } from '../scope/scope.js';
import type { Site } from '../site/decode.js';
import { partsOf } from '../value/view.js';
import { argumentThrew, withoutRepeats } from './repeats.js';

/** One value may take this share of the limit `lines`, since the library's message comes first. */
const SHARE_OF_LINES = 1 / 3;

/** `undefined` where there is nothing to add. */
export function additionFor(error: unknown, site: Site): string | undefined {
  const printer = new ReportPrinter();
  findSecrets(site, printer.secrets);
  const draft = printer.write(() => draftAddition(error, site, printer));
  const failure = withoutIdleHint(scrub(draft, printer.secrets));
  const { values, explanations, variables, context } = failure;
  if (values.length + explanations.length + variables.length + context.length === 0)
    return undefined;
  const style = printer.settings.style === 'list' ? 'list' : 'diagram';
  // The runner has named the test and the place.
  const [, , ...body] = format(failure, { style, color: false }).split('\n');
  return body.join('\n');
}

function draftAddition(error: unknown, site: Site, printer: ReportPrinter): Failure {
  const threw = argumentThrew(site);
  const lines = Math.ceil(printer.settings.limits.lines * SHARE_OF_LINES);
  // Cut, since a printer with fewer lines would fold a list's elements and show none of them.
  const cut = <Value extends { shown: string }>(value: Value): Value => ({
    ...value,
    shown: cutLines(value.shown, lines),
  });
  const examined = site.roots.map((root) =>
    examine([root], root.state === 'known' ? !!root.value : undefined, printer, threw),
  );
  const whole: Failure = {
    kind: 'assert',
    tag: site.tag,
    file: site.file,
    line: site.line,
    column: site.column,
    source: site.text,
    text: site.text,
    values: examined.flatMap(({ values }) => values).map(cut),
    explanations: examined.flatMap(({ explanations }) => explanations),
    path: [],
    variables: loopVariables(site, printer).map(cut),
    context: scopeChain()
      .reverse()
      .flatMap((scope) => scope.describe?.(printer) ?? []),
  };
  // First so that the causes get the room, and again since they turn some values into labels.
  const draft = withoutRepeats(whole, site, error);
  causeFinder(printer.settings)?.addTo(draft, site, printer);
  return withoutRepeats(draft, site, error);
}

/** Without a long list that an inner loop goes through: the element is what matters. */
function loopVariables({ variables }: Site, printer: ReportPrinter): Failure['variables'] {
  return variables.flatMap(([source, value], index) => {
    const shown = printer.print(value, source);
    const inner = variables.slice(index + 1).map(([, element]) => element);
    const isGoneThrough =
      shown.includes('\n') &&
      Array.isArray(value) &&
      partsOf(value, value.length).some(([, element]) => inner.includes(element));
    return isGoneThrough ? [] : [{ source, shown }];
  });
}

/** What was masked may have been an argument itself, which is left to the library. */
function withoutIdleHint(failure: Failure): Failure {
  const { text, values, explanations, variables, context } = failure;
  if (JSON.stringify([text, values, explanations, variables, context]).includes(MASK))
    return failure;
  return { ...failure, explanations: explanations.filter(({ text }) => text !== SEE_REDACTED) };
}
