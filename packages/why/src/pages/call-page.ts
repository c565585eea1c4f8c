// `--call` and `--in`: one call in full, with the calls around it.
import { chooseCall } from '../analyze/candidates.js';
import { listCall, type ListedLine } from '../analyze/listing.js';
import { functionsAt, functionsNamed } from '../analyze/search.js';
import { best, type TraceIndex } from '../analyze/trace-index.js';
import { plural } from '../analyze/words.js';
import type { CallId, FunctionId, StepId } from '../trace/format.js';
import { CommandError } from '../trace/question.js';
import type { Canvas } from './canvas.js';
import { callData, linesData, type Page } from './data.js';
import { variableLines } from './findings.js';
import { drawLines } from './source-lines.js';

const MOST_CALLERS = 6;
const MOST_LISTED_CALLS = 20;

/** A longer stretch of lines that did not run is folded to its first line. */
const LONGEST_UNRUN = 6;

export function callPage(canvas: Canvas, call: CallId, wantedLine?: number): Page {
  const { index, evidence } = canvas;
  const count = index.trace.calls.length;
  if (!Number.isInteger(call) || call < 0 || call >= count) {
    const range =
      count > 0 ? `Its calls are 0 to ${count - 1}, and --tree shows them.` : 'It has no calls.';
    throw new CommandError(`The trace has no call ${call}. ${range}`);
  }
  const all = listCall(evidence, call, stepOnLine(index, call, wantedLine));
  const callers = index.callersOf(call);
  const children = index.childrenOf(call);
  const { this: receiver } = index.call(call);
  const next = chooseCall(evidence, children)?.call;

  return {
    lines: () => [
      canvas.paint('bold', canvas.line(`Call ${call}: ${index.placeOf(index.functionOf(call))}`)),
      ...canvas.callOverLines(call, '  '),
      ...(receiver === undefined
        ? []
        : [canvas.fit((write) => `  this: ${write(receiver)}`, canvas.width)]),
      ...drawLines(canvas, index.hostOf(call), all, fold(all, wantedLine)),
      ...section(variableLines(canvas, call, Infinity)),
      ...section(callerLines(canvas, call)),
      ...section(listCalls(canvas, `It made ${plural(children.length, 'call')}`, children, next)),
      '',
      ...(next === undefined
        ? canvas.next('--tree', 'the calls that the test made')
        : canvas.next(`--call ${next}`, index.functionOf(next).name)),
    ],
    data: () => ({
      ...callData(index, call),
      lines: linesData(index, all),
      callers: callers.map((id) => callData(index, id)),
      calls: children.map((id) => callData(index, id)),
    }),
  };
}

/** The calls of a function, or those that ran a line, and the likeliest of them in full. */
export function inPage(canvas: Canvas, where: string): Page {
  const { index, evidence } = canvas;
  const [, path, digits] = /^(.+?):(\d+)(?::\d+)?$/.exec(where) ?? [];
  const line = digits === undefined ? undefined : Number(digits);
  const functions =
    path && line !== undefined ? functionsAt(index, path, line) : functionsNamed(index, where);
  if (functions.length === 0) {
    const missing = path ? `no file ${path} with a line ${line}` : `no function named ${where}`;
    throw new CommandError(
      canvas.line(
        `The trace has ${missing}. ${gapRemark(index) ?? 'It has only the files that this test ran, and --tree shows their calls.'}`,
        Infinity,
      ),
    );
  }

  const every = functions.flatMap((id) => index.callsOf(id)).sort((a, b) => a - b);
  const onLine = every.filter((call) => stepOnLine(index, call, line) !== undefined);
  const calls = onLine.length > 0 ? onLine : every;
  const chosen = chooseCall(evidence, calls)?.call;
  const page = chosen === undefined ? undefined : callPage(canvas, chosen, line);
  const subject = describeFunctions(index, functions);
  const title =
    line === undefined
      ? `${subject} had ${plural(every.length, 'call')}`
      : `${subject} had ${plural(every.length, 'call')}, of which ${onLine.length || 'none'} ran line ${line}`;

  return {
    lines: () =>
      page
        ? [...listCalls(canvas, title, calls, chosen), '', ...page.lines()]
        : [
            ...canvas.wrap(
              gapRemark(index)
                ? `The trace has no call of ${subject}. ${gapRemark(index)}`
                : `${subject} did not run in this test.`,
            ),
            '',
            ...canvas.next('--tree', 'the calls that the test made'),
          ],
    data: () => ({ calls: calls.map((id) => callData(index, id)), shown: page?.data() }),
  };
}

function gapRemark({ trace }: TraceIndex): string | undefined {
  return trace.gaps.length > 0
    ? 'It may have run among the events that a limit left out.'
    : undefined;
}

function describeFunctions(index: TraceIndex, functions: FunctionId[]): string {
  const first = index.function(best(functions, (id) => index.callsOf(id).length) as FunctionId);
  const others =
    functions.length > 1 ? ` and ${plural(functions.length - 1, 'other function')}` : '';
  return `${first.name} (${index.placeOf(first)})${others}`;
}

function stepOnLine(index: TraceIndex, call: CallId, line: number | undefined): StepId | undefined {
  if (line === undefined) return undefined;
  return index.stepsOf(index.hostOf(call)).findLast((step) => {
    const site = index.siteOf(step);
    return (
      index.step(step).call === call &&
      site.kind === 'statement' &&
      site.line <= line &&
      line <= site.endLine
    );
  });
}

function fold(lines: ListedLine[], wantedLine: number | undefined): ListedLine[] {
  const kept: ListedLine[] = [];
  for (let at = 0; at < lines.length;) {
    let end = at;
    while (
      end < lines.length &&
      lines[end]?.status !== 'ran' &&
      lines[end]?.status !== 'other-round'
    )
      end++;
    const stretch = lines.slice(at, Math.max(end, at + 1));
    const code = stretch.filter(({ status }) => status !== 'no-code');
    const isLong = code.length > LONGEST_UNRUN && !stretch.some(({ line }) => line === wantedLine);
    const [from, to] = [code[0]?.line ?? 0, code.at(-1)?.line ?? 0];
    kept.push(...stretch.filter(({ line }) => !isLong || line <= from || line > to));
    at += stretch.length;
  }
  return kept;
}

function callerLines(canvas: Canvas, call: CallId): string[] {
  const { index } = canvas;
  const chain = [call, ...index.callersOf(call)];
  if (chain.length === 1) return [];
  const lines = chain.slice(1, MOST_CALLERS + 1).map((caller, at) => {
    const { link, from } = index.call(chain[at] as CallId);
    const place = index.placeOf(from === undefined ? index.functionOf(caller) : index.siteOf(from));
    const how =
      link === 'callback' ? ', as a callback' : link === 'during' ? ', while it waited' : '';
    return canvas.line(`  #${caller} ${index.functionOf(caller).name}, ${place}${how}`);
  });
  const rest = chain.length - 1 - lines.length;
  return [canvas.paint('bold', 'Called from'), ...lines, ...(rest > 0 ? [`  … ${rest} more`] : [])];
}

/** Of many calls, those around the one that matters. */
function listCalls(
  canvas: Canvas,
  title: string,
  calls: CallId[],
  around: CallId | undefined,
): string[] {
  if (calls.length === 0) return [];
  const middle = calls.indexOf(around ?? -1) - MOST_LISTED_CALLS / 2;
  const start = Math.max(0, Math.min(middle, calls.length - MOST_LISTED_CALLS));
  const shown = calls.slice(start, start + MOST_LISTED_CALLS);
  const rest = calls.length - start - shown.length;
  return [
    ...canvas.wrap(title).map((line) => canvas.paint('bold', line)),
    ...(start > 0 ? [`  … ${start} earlier`] : []),
    ...shown.map((call) => `  ${canvas.call(call, canvas.width - 2)}`),
    ...(rest > 0 ? [`  … ${rest} later`] : []),
  ];
}

function section(lines: string[]): string[] {
  return lines.length > 0 ? ['', ...lines] : [];
}
