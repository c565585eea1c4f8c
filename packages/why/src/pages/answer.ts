// Answers a question from a saved trace, as a page or as JSON.
import { Evidence } from '../analyze/evidence.js';
import { TraceIndex } from '../analyze/trace-index.js';
import { plural } from '../analyze/words.js';
import type { Trace } from '../trace/format.js';
import type { Presentation, Question } from '../trace/question.js';
import { callPage, inPage } from './call-page.js';
import { Canvas } from './canvas.js';
import { JSON_VERSION, type Page } from './data.js';
import { firstPage } from './first-page.js';
import { treePage } from './tree-page.js';
import { valuePage } from './value-page.js';

/** Below this, a line of code has no room. Above the other, values are too far from their code. */
const NARROWEST = 40;
const WIDEST = 160;

export function answer(trace: Trace, question: Question, presentation: Presentation): string {
  const { json, width, color, staleFiles } = presentation;
  const evidence = new Evidence(new TraceIndex(trace));
  const canvas = new Canvas(evidence, Math.min(Math.max(width, NARROWEST), WIDEST), color);
  const warnings = [...staleWarning(staleFiles), ...trace.replay.notes]
    .flatMap((sentence) => canvas.wrap(sentence))
    .map((line) => canvas.paint('yellow', line));
  const above = warnings.length > 0 ? [...warnings, ''] : [];
  const page = pageFor(canvas, question, above.length);
  if (!json) return `${[...above, ...page.lines()].join('\n')}\n`;

  const { savedAt, root, replay } = trace;
  const common = {
    version: JSON_VERSION,
    question: question.kind,
    savedAt,
    root,
    staleFiles,
    replay,
  };
  return `${JSON.stringify({ ...common, ...page.data() }, null, 2)}\n`;
}

function pageFor(canvas: Canvas, question: Question, linesAbove: number): Page {
  switch (question.kind) {
    case 'first-page':
      return firstPage(canvas, linesAbove);
    case 'in':
      return inPage(canvas, question.where);
    case 'call':
      return callPage(canvas, question.call);
    case 'tree':
      return treePage(canvas);
    case 'value':
      return valuePage(canvas, question.text);
  }
}

function staleWarning([first, ...others]: string[]): string[] {
  if (first === undefined) return [];
  const files =
    others.length > 0 ? `${first} and ${plural(others.length, 'other file')} have` : `${first} has`;
  return [`This trace is older than its sources: ${files} changed. Run npx checkmust why again.`];
}
