// What to add to the failure of another library's assertion: the values inside its arguments, and
// their causes. The library has had its say on the arguments themselves.
import { isObject } from '../base/realms.js';
import { peek } from '../base/reflect.js';
import { causeFinder } from '../failure/cause-finder.js';
import { examine } from '../failure/examine.js';
import { findSecrets } from '../failure/find-secrets.js';
import { scrub } from '../failure/scrub.js';
import type { DiagramValue, Failure } from '../model/failure.js';
import { ReportPrinter } from '../print/printer.js';
import { format } from '../render/format.js';
import { scopeChain } from '../scope/scope.js';
import type { Site } from '../site/decode.js';
import { wasSkipped } from '../site/term.js';

/** How Chai and Vitest write a value that they have cut short. */
const CUT_SHORT = /…\(\d+\)|\[ Array\(\d+\) \]|\{ Object \(/;

/** `undefined` where there is nothing to add. */
export function additionFor(error: unknown, site: Site): string | undefined {
  const printer = new ReportPrinter();
  findSecrets(site, printer.secrets);
  const draft = printer.write(() => draftAddition(site, printer));
  const failure = scrub(withoutRepeats(draft, site, error), printer.secrets);
  const { values, explanations, variables, context } = failure;
  if (values.length + explanations.length + variables.length + context.length === 0)
    return undefined;
  const style = printer.settings.style === 'list' ? 'list' : 'diagram';
  // The runner has named the test and the place.
  const [, , ...body] = format(failure, { style, color: false }).split('\n');
  return body.join('\n');
}

function draftAddition(site: Site, printer: ReportPrinter): Failure {
  const threw = argumentThrew(site);
  const examined = site.roots.map((root) =>
    examine([root], root.state === 'known' ? !!root.value : undefined, printer, threw),
  );
  const draft: Failure = {
    kind: 'assert',
    tag: site.tag,
    file: site.file,
    line: site.line,
    column: site.column,
    source: site.text,
    text: site.text,
    values: examined.flatMap(({ values }) => values),
    explanations: examined.flatMap(({ explanations }) => explanations),
    path: [],
    variables: site.variables.map(([source, value]) => ({
      source,
      shown: printer.print(value, source),
    })),
    context: scopeChain()
      .reverse()
      .flatMap((scope) => scope.describe?.(printer) ?? []),
  };
  causeFinder(printer.settings)?.addTo(draft, site, printer);
  return draft;
}

function argumentThrew({ roots }: Site): boolean {
  return roots.some(wasSkipped);
}

function withoutRepeats(draft: Failure, site: Site, error: unknown): Failure {
  const isArgument = ({ at, source }: DiagramValue): boolean =>
    site.roots.some((root) => root.anchor === at && root.source === source);
  const isNews = (value: DiagramValue): boolean =>
    !value.shown.startsWith('[Function') &&
    (!isArgument(value) || argumentThrew(site) || (isCutShort(error) && /[[{]/.test(value.shown)));
  const values = draft.values.filter(isNews);
  // Labels alone are not worth a second copy of the line.
  if (values.every(({ remark }) => remark)) return { ...draft, text: '', values: [] };

  const lastLineEnd = draft.text.indexOf('\n', Math.max(...values.map(({ at }) => at)));
  return {
    ...draft,
    values,
    text: lastLineEnd < 0 ? draft.text : `${draft.text.slice(0, lastLineEnd)} …`,
  };
}

/** Whether the library shows a value only in part, and in no diff. */
function isCutShort(error: unknown): boolean {
  if (!isObject(error)) return false;
  const hasDiff = peek(error, 'showDiff') === true && isObject(peek(error, 'expected'));
  return !hasDiff && CUT_SHORT.test(String(peek(error, 'message')));
}
