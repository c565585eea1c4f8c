import type { Diagram, Failure } from '../failure/failure.js';
import { escapeText } from '../print/escape.js';
import { type Configuration, currentSettings } from '../settings.js';
import { drawDiagram, sourceLine } from './diagram.js';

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
  const width = options.width ?? currentSettings().width;
  const draw = (diagram: Diagram): string =>
    (
      drawDiagram(diagram, width - 2) ?? [
        ...diagram.text.split('\n').map(sourceLine),
        '',
        ...diagram.values.map(({ source, shown }) => `${sourceLine(source)} → ${shown}`),
      ]
    ).join('\n');
  const { kind, tag, path, file, line, column, message, variables } = failure;
  const title = [kind, tag, failure.threw ? 'threw' : 'failed'].filter(Boolean).join(' ');
  const header =
    title +
    (path.length > 0 ? `: ${path.join(' › ')}` : '') +
    (file && ` (${file}:${line}:${column})`);
  const where = variables.map(({ source, shown }) => `${source} = ${shown}`).join(', ');
  const blocks = [
    message && escapeText(message),
    draw(failure),
    ...failure.explanations.map(({ text, diagram }) =>
      diagram ? `${text}\n${indent(draw(diagram))}` : text,
    ),
    [where && `where ${where}`, ...failure.context].filter(Boolean).join('\n'),
  ];
  return [escapeText(header), ...blocks.flatMap((block) => (block ? indent(block) : []))].join(
    '\n\n',
  );
}

function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}
