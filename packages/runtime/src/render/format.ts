import { misuse } from '../base/misuse.js';
import type { Diagram, Failure } from '../model/failure.js';
import { type Configuration, type Settings, type Style, STYLES } from '../model/settings.js';
import { cutLines, indent, oneLine, wasCut } from '../print/cut.js';
import { escapeText } from '../print/escape.js';
import { show } from '../print/printer.js';
import { currentSettings } from '../scope/current-settings.js';
import { paint } from './color.js';
import { drawDiagram } from './diagram.js';
import { drawList, paragraphs } from './list.js';

/**
 * The report of a failure, as text.
 *
 * @example
 * log.warn(format(failure, { style: 'line' }));
 */
export function format(
  failure: Failure,
  options: Pick<Configuration, 'style' | 'color' | 'width'> = {},
): string {
  const settings = currentSettings(options);
  const { style } = settings;
  if (style === 'json') return JSON.stringify(failure);
  if (style === 'plain') return escapeText(failure.message ?? 'A check failed.');
  let report = fullReport(failure, settings);
  if (!STYLES.includes(style as Style)) {
    const problem = `must be one of ${STYLES.join(', ')}, but is ${show(style)}.`;
    if (options.style) throw misuse(`style ${problem}`);
    // Throwing here would lose the failure that is being reported.
    report += `\n\n  CHECKMUST_STYLE ${problem}`;
  }
  if (style === 'line') return asOneLine(report);
  return settings.color ? paint(report, settings) : report;
}

/** Semicolons take the place of the breaks between paragraphs, and between the rows of a list. */
function asOneLine(report: string): string {
  const separated = report.replace(/(?<!:)\n\n|\n(?=.* → )/g, ';\n');
  return oneLine(separated).replace(/ +→/g, ' →');
}

function fullReport(failure: Failure, settings: Settings): string {
  const reasons = failure.explanations.map(({ text, diagram }) =>
    diagram ? `${text}\n${indent(draw(diagram, settings))}` : text,
  );
  const body = paragraphs([
    failure.message,
    draw(failure, settings),
    // Two more, so that the title of a diff and the mark of its cut have room.
    cutLines(paragraphs([...new Set(reasons)]), settings.limits.lines + 2),
    contextOf(failure),
  ]);
  const hint = wasCut(body) ? 'To see more, set CHECKMUST_VERBOSE=1 or configure({ limits }).' : '';
  return escapeText(`${headerOf(failure)}\n\n${indent(paragraphs([body, hint]))}`);
}

function headerOf({ kind, tag, threw, path, file, line, column }: Failure): string {
  const check = tag ? `${kind} ${tag}` : kind;
  const names = path.length > 0 ? `: ${path.join(' › ')}` : '';
  const place = file ? ` (${file}:${line}:${column})` : '';
  return oneLine(`${check} ${threw ? 'threw' : 'failed'}${names}${place}`);
}

function draw(diagram: Diagram, settings: Settings): string {
  const wantsList = settings.style === 'list' || settings.style === 'line';
  return (wantsList ? undefined : drawDiagram(diagram, settings)) ?? drawList(diagram, settings);
}

function contextOf({ variables, context }: Failure): string {
  const where = variables.map(({ source, shown }) => `${source} = ${shown}`).join(', ');
  return (where ? [`where ${where}`, ...context] : context).join('\n');
}
