import { misuse } from '../base/misuse.js';
import type { Diagram, Failure } from '../model/failure.js';
import { type Configuration, type Settings, type Style, STYLES } from '../model/settings.js';
import { cutLines, indent, oneLine, wasCut } from '../print/cut.js';
import { escapeText } from '../print/escape.js';
import { print } from '../print/print.js';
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
    const problem = `must be one of ${STYLES.join(', ')}, but is ${print(style, settings)}.`;
    if (options.style) throw misuse(`style ${problem}`);
    // Throwing here would lose the failure that is being reported.
    report += `\n\n  CHECKMUST_STYLE ${problem}`;
  }
  if (style === 'line')
    return oneLine(report.replace(/(?<!:)\n\n|\n(?=.* → )/g, ';\n')).replace(/ +→/g, ' →');
  return settings.color ? paint(report) : report;
}

function fullReport(failure: Failure, settings: Settings): string {
  const { kind, tag, path, file, line, column, message, variables } = failure;
  const draw = (diagram: Diagram): string =>
    (!/list|line/.test(settings.style) && drawDiagram(diagram, settings)) ||
    drawList(diagram, settings);
  const header =
    `${kind}${tag && ` ${tag}`} ${failure.threw ? 'threw' : 'failed'}` +
    (path.length ? `: ${path.join(' › ')}` : '') +
    (file && ` (${file}:${line}:${column})`);
  const reasons = failure.explanations.map(({ text, diagram }) =>
    diagram ? `${text}\n${indent(draw(diagram))}` : text,
  );
  const where = variables.map(({ source, shown }) => `${source} = ${shown}`).join(', ');
  const body = paragraphs([
    message,
    draw(failure),
    cutLines(paragraphs([...new Set(reasons)]), settings.limits.lines + 2),
    [where && `where ${where}`, ...failure.context].filter(Boolean).join('\n'),
  ]);
  const hint = wasCut(body)
    ? '\n\nTo see more, set CHECKMUST_VERBOSE=1 or configure({ limits }).'
    : '';
  return escapeText(`${oneLine(header)}\n\n${indent(body + hint)}`);
}
