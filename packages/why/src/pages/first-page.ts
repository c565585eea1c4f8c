// The page that a replay prints: the failure, what the replay found, and a few candidates.
import { type Candidate, rankCandidates } from '../analyze/candidates.js';
import { chooseLines } from '../analyze/choose-lines.js';
import { cutToWidth, widthOf } from '../analyze/describe-value.js';
import { listCall, type ListedLine } from '../analyze/listing.js';
import { plural } from '../analyze/words.js';
import type { Canvas } from './canvas.js';
import { callData, linesData, type Page } from './data.js';
import { findings } from './findings.js';
import { drawLines } from './source-lines.js';

const PAGE_LINES = 60;
const REPORT_LINES = 12;
const MOST_CANDIDATES = 4;
const MOST_OTHER_FAILURES = 2;

/** A candidate that scores less than this share of the first is not worth its room. */
const LEAST_SHARE = 0.12;

interface Shown extends Candidate {
  all: ListedLine[];
  lines: ListedLine[];
}

/** `linesAbove` is how many lines of the page are taken already. */
export function firstPage(canvas: Canvas, linesAbove: number): Page {
  const { index, evidence } = canvas;
  const found = findings(canvas);
  const head = [...failureLines(canvas), ...found.lines()];
  const ranked = rankCandidates(evidence);
  const leaders = ranked
    .slice(0, MOST_CANDIDATES)
    .filter(({ score }) => score >= LEAST_SHARE * (ranked[0]?.score ?? 0))
    .map((candidate) => ({ ...candidate, all: listCall(evidence, candidate.call) }));

  const withLines = (chosen: ListedLine[][]): Shown[] =>
    leaders
      .map((leader, at) => ({ ...leader, lines: chosen[at] ?? [] }))
      .filter(({ lines }) => lines.length > 0);
  // The page is drawn for each line that it might take, and each time only one candidate differs.
  const drawn = new Map<string, string[]>();
  const drawCandidate = (candidate: Shown, at: number): string[] => {
    const key = [at, candidate.call, ...candidate.lines.map(({ line }) => line)].join();
    if (!drawn.has(key)) drawn.set(key, candidateLines(canvas, candidate, at + 1));
    return drawn.get(key) as string[];
  };
  const draw = (shown: Shown[]): string[] => [
    ...head,
    ...(index.trace.steps.length === 0 ? ['', "None of the project's code ran."] : []),
    ...shown.flatMap(drawCandidate),
    '',
    ...runnersUp(canvas, ranked, shown),
    ...otherFailureLines(canvas),
    ...canvas.next(...nextQuestion(shown)),
  ];
  const shown = withLines(
    chooseLines(
      leaders.map(({ score, all }) => ({ score, lines: all })),
      (chosen) => linesAbove + draw(withLines(chosen)).length <= PAGE_LINES,
    ),
  );

  return {
    lines: () => draw(shown),
    data: () => ({
      failure: index.trace.failure,
      ...found.data(),
      candidates: shown.map(({ call, reasons, lines }) => ({
        ...callData(index, call),
        reasons,
        lines: linesData(index, lines),
      })),
      otherFailures: index.trace.otherFailures.map(({ test, message }) => ({ test, message })),
      next: nextQuestion(shown)[0],
    }),
  };
}

function failureLines(canvas: Canvas): string[] {
  const { index, evidence } = canvas;
  const { test, stack, report } = index.trace.failure;
  const line = stack.find(({ file }) => file === test.file)?.line;
  // Where the line is too long, the outer suites give way to the test's own title.
  const names = test.titles.map((_, from) =>
    canvas.testName({ ...test, titles: test.titles.slice(from) }, line),
  );
  const name = names.find((text) => widthOf(text) <= canvas.width - 5) ?? names.at(-1);
  const title = canvas.line(name ?? canvas.testName(test, line), canvas.width - 5);

  const lines = report
    .split('\n')
    .filter((text) => text.trim() !== '')
    .flatMap((text) => breakLine(text, canvas.width - 2));
  const { step } = evidence.assertion;
  const statement = step === undefined ? '' : index.sourceOf(index.siteOf(step));
  const isQuoted = report.includes(statement.split('\n')[0]?.replace(/;$/, '') ?? '');
  const shown = [...(isQuoted ? [] : [statement]), ...shortenReport(lines)];
  return [
    `${canvas.paint('red', 'FAIL')} ${canvas.paint('bold', title)}`,
    ...shown.map((text) => canvas.line(`  ${text}`)),
  ];
}

/** A long message goes on for a second line, since it may end in what was expected. */
function breakLine(text: string, width: number): string[] {
  if (widthOf(text) <= width || /^\s/.test(text)) return [text];
  const start = cutToWidth(text, width).slice(0, -1);
  const space = start.lastIndexOf(' ');
  const end = space > width / 2 ? space : start.length;
  return [text.slice(0, end), `  ${text.slice(end).trimStart()}`];
}

/** What stays longest is the message, and then the lines of a diff that differ. */
function shortenReport(lines: string[]): string[] {
  if (lines.length <= REPORT_LINES) return lines;
  const isChange = (at: number): boolean => /^[-+] /.test(lines[at] ?? '');
  const places = [...lines.keys()];
  const changes = places.filter(isChange);
  const inDiff = (at: number): boolean =>
    (changes[0] ?? Infinity) <= at && /^( {2}|\.\.\.|@@)/.test(lines[at] ?? '');
  const byWorth = new Set([
    ...places.slice(0, 2),
    ...changes.slice(0, REPORT_LINES - 4),
    ...places.filter((at) => !inDiff(at) || isChange(at + 1)),
  ]);
  const kept = [...byWorth].slice(0, REPORT_LINES - 1).sort((a, b) => a - b);
  const rest = plural(lines.length - kept.length, 'line');
  return [
    ...kept.map((at) => lines[at] as string),
    `… ${rest} of this report left out, which --json has`,
  ];
}

function candidateLines(
  canvas: Canvas,
  { call, reasons, all, lines }: Shown,
  rank: number,
): string[] {
  const { index } = canvas;
  const title = canvas.line(`Candidate ${rank}: ${index.placeOf(index.functionOf(call))}`);
  const room = canvas.width - widthOf(title) - 3;
  const why = [reasons.slice(0, 2).join('; '), reasons[0] ?? ''].find(
    (text) => widthOf(text) <= room,
  );
  return [
    '',
    canvas.paint('bold', title) + (why ? canvas.paint('dim', ` · ${canvas.line(why)}`) : ''),
    ...(why ? [] : [canvas.paint('dim', canvas.line(`  ${reasons[0]}`))]),
    ...canvas.callOverLines(call, '  '),
    ...drawLines(canvas, call, all, lines),
  ];
}

function runnersUp(canvas: Canvas, ranked: Candidate[], shown: Shown[]): string[] {
  const names = ranked
    .filter(({ call }) => !shown.some((candidate) => candidate.call === call))
    .slice(0, 5)
    .map(({ call }) => `#${call} ${canvas.index.functionOf(call).name}`);
  const text = (): string => `Less likely: ${names.join(', ')}`;
  while (names.length > 1 && widthOf(text()) > canvas.width) names.pop();
  return names.length > 0 ? [canvas.line(text())] : [];
}

function otherFailureLines(canvas: Canvas): string[] {
  const { otherFailures, failure } = canvas.index.trace;
  return otherFailures.slice(0, MOST_OTHER_FAILURES).map(({ test }, at) => {
    const rest = at === MOST_OTHER_FAILURES - 1 ? otherFailures.length - MOST_OTHER_FAILURES : 0;
    const ending = rest > 0 ? `, and ${rest} more` : '';
    const name = (test.file === failure.test.file && test.titles.at(-1)) || canvas.testName(test);
    return canvas.line(`Also failed: ${name}`, canvas.width - ending.length) + ending;
  });
}

function nextQuestion(shown: Shown[]): [question: string, purpose: string] {
  const cut = shown
    .slice(0, 2)
    .findIndex(({ all, lines }) =>
      all.some((line) => line.statement && line.status === 'ran' && !lines.includes(line)),
    );
  if (cut < 0) return ['--tree', 'the calls that the test made'];
  return [
    `--call ${shown[cut]?.call}`,
    `all of candidate ${cut + 1}; or ask --tree, --in, --value`,
  ];
}
