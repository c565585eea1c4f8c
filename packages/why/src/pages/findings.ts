// Draws the variables at an exception, swallowed errors, and where a test waited.
import { sourceLabel } from '../../../runtime/src/print/source-label.js';
import { findingsOf } from '../analyze/findings.js';
import { isExpectedFunction } from '../analyze/notes.js';
import { plural } from '../analyze/words.js';
import type { CallId, StepId, SwallowedError } from '../trace/format.js';
import type { Canvas } from './canvas.js';
import { callData, type Page, placeData, valueData } from './data.js';

const MOST_SWALLOWED = 2;
const MOST_WAITS = 3;
const MOST_VARIABLES = 6;

export function findings(canvas: Canvas): Page {
  const { index, evidence } = canvas;
  const { thrownAt, swallowed: errors, waits } = findingsOf(evidence);
  const stepData = (step: StepId): object => ({
    ...placeData(index, index.siteOf(step)),
    call: index.step(step).call,
  });

  return {
    lines: () =>
      [
        parameterLines(canvas),
        thrownAt === undefined ? [] : variableLines(canvas, index.step(thrownAt).call),
        swallowedLines(canvas, errors),
        waitingLines(canvas, waits),
      ].flatMap((section) => (section.length > 0 ? ['', ...section] : [])),
    data: () => ({
      exception:
        thrownAt === undefined
          ? undefined
          : { ...callData(index, index.step(thrownAt).call), ...stepData(thrownAt) },
      swallowed: errors.map(({ error, caught, thrownBy }) => ({
        error: valueData(index, error),
        caught: caught === undefined ? undefined : stepData(caught),
        thrownBy,
      })),
      waiting: waits.map((step) => ({
        ...stepData(step),
        source: index.sourceOf(index.siteOf(step)),
      })),
    }),
  };
}

/** The variables of a call that threw. Those that the throwing statement names come first. */
export function variableLines(canvas: Canvas, call: CallId, most = MOST_VARIABLES): string[] {
  const { index } = canvas;
  const last = index.stepsOf(index.hostOf(call)).findLast((step) => index.step(step).call === call);
  const site = last === undefined ? undefined : index.siteOf(last);
  const statement =
    site?.statement === undefined || site.kind === 'statement' ? site : index.site(site.statement);
  const named = new Set(statement && index.sourceOf(statement).match(/[\w$]+/g));
  const variables = (index.call(call).variables ?? [])
    .filter(({ value }) => !isExpectedFunction(index, value))
    .sort((a, b) => Number(named.has(b.name)) - Number(named.has(a.name)));
  if (variables.length === 0) return [];
  const place = statement ? `, at ${index.placeOf(statement)}` : '';
  return [
    canvas.paint(
      'yellow',
      canvas.line(`Variables when ${index.functionOf(call).name} threw${place}`),
    ),
    ...variables
      .slice(0, most)
      .map(({ name, value }) => canvas.fit((write) => `  ${name} = ${write(value)}`, canvas.width)),
  ];
}

/** Probes begin in a function's body, so a call whose parameters threw is not in the trace. */
function parameterLines(canvas: Canvas): string[] {
  const { index } = canvas;
  const { failure, files, calls, functions } = index.trace;
  const [place] = failure.stack;
  const file = files.findIndex(({ path, isTest }) => !isTest && path === place?.file);
  if (failure.kind !== 'exception' || !place || file < 0) return [];
  const around = functions.filter(
    (at) => at.file === file && at.line <= place.line && place.line <= at.endLine,
  );
  const hasThrown = calls.some(
    (call) => call.outcome === 'threw' && around.includes(index.function(call.function)),
  );
  if (hasThrown) return [];
  return [
    canvas.paint('yellow', canvas.line(`The error arose at ${place.file}:${place.line}`)),
    canvas.line(`  ${index.linesOf(file)[place.line - 1]?.trim() ?? ''}`),
  ];
}

function swallowedLines(canvas: Canvas, errors: SwallowedError[]): string[] {
  const { index } = canvas;
  if (errors.length === 0) return [];
  const where = ({ caught, thrownBy }: SwallowedError): string =>
    caught === undefined
      ? `thrown by #${thrownBy} ${index.functionOf(thrownBy as CallId).name}`
      : `caught at ${index.placeOf(index.siteOf(caught))} in #${index.step(caught).call}`;
  const shown = errors.slice(-MOST_SWALLOWED);
  const ending = shown.length < errors.length ? `, of which the last ${shown.length} are` : '';
  return [
    canvas.paint(
      'yellow',
      canvas.line(
        `The code swallowed ${errors.length === 1 ? 'an error' : plural(errors.length, 'error')}${ending}`,
      ),
    ),
    ...shown.map((error) =>
      canvas.fit((write) => `  ${write(error.error)}, ${canvas.line(where(error))}`, canvas.width),
    ),
  ];
}

function waitingLines(canvas: Canvas, waits: StepId[]): string[] {
  const { index } = canvas;
  if (waits.length === 0) return [];
  return [
    canvas.paint('yellow', canvas.line('The test was still waiting at')),
    ...waits.slice(0, MOST_WAITS).map((step) => {
      const { call } = index.step(step);
      const site = index.siteOf(step);
      const source = sourceLabel(index.sourceOf(site));
      return canvas.line(
        `  ${index.placeOf(site)}  ${source}  in #${call} ${index.functionOf(call).name}`,
      );
    }),
  ];
}
