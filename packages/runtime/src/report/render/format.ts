import { misuse } from '../../base/misuse.js';
import type { Diagram, Failure } from '../../model/failure.js';
import { type Configuration, type Settings, type Style, STYLES } from '../../model/settings.js';
import { cutLines, indent, wasCut } from '../../print/cut.js';
import { escapeString, escapeText } from '../../print/escape.js';
import { currentSettings } from '../../scope/current-settings.js';
import { drawDiagram } from './diagram.js';
import { drawList } from './list.js';
import { inStyle, paragraphs, underHeader } from './style.js';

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
  return inStyle(failure, style, () => {
    let report = underHeader(failure, bodyOf(failure, settings));
    if (!STYLES.includes(style as Style)) {
      const problem = `must be one of ${STYLES.join(', ')}, but is '${escapeString(String(style))}'.`;
      if (options.style) throw misuse(`style ${problem}`);
      // Throwing here would lose the failure that is being reported.
      report += `\n\n  CHECKMUST_STYLE ${problem}`;
    }
    return settings.color && style !== 'line' ? paint(report, settings) : report;
  });
}

/** What a report has below its first line. Empty where the failure has nothing to show. */
export function formatBody(failure: Failure, settings: Settings): string {
  const body = paragraphs(bodyOf(failure, settings));
  return body && escapeText(indent(body));
}

function bodyOf(failure: Failure, settings: Settings): string[] {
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
  return [body, hint];
}

function draw(diagram: Diagram, settings: Settings): string {
  const wantsList = settings.style === 'list' || settings.style === 'line';
  return (wantsList ? undefined : drawDiagram(diagram, settings)) ?? drawList(diagram, settings);
}

function contextOf({ variables, context }: Failure): string {
  const where = variables.map(({ source, shown }) => `${source} = ${shown}`).join(', ');
  return (where ? [`where ${where}`, ...context] : context).join('\n');
}

const RED = '\x1b[31m$&\x1b[39m';
const GREEN = '\x1b[32m$&\x1b[39m';
const CYAN = '\x1b[36m$&\x1b[39m';

/** Colours a finished report, so that the layout need not know of colour. */
function paint(report: string, { diffStyle }: Settings): string {
  const [minus, plus] = diffStyle === 'jest' ? [GREEN, RED] : [RED, GREEN];
  return report
    .replace(/^\S.*/gm, RED)
    .replace(/^ {2}- .*/gm, minus)
    .replace(/^ {2}\+ .*/gm, plus)
    .replace(/[│→]/g, CYAN);
}
