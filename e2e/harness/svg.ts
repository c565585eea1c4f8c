// Draws a terminal's output as an SVG.

const COLORS = { 2: '#8b949e', 31: '#ff7b72', 32: '#7ee787', 33: '#e3b341', 36: '#79c0ff' };
const [CELL, LINE, MARGIN] = [8.4, 18, 16];

export function toSvg(output) {
  const spans = [];
  const lines = output.trimEnd().split('\n');
  let columns = 0;
  let [color, bold] = [undefined, false];
  for (const [row, line] of lines.entries()) {
    let column = 0;
    // eslint-disable-next-line no-control-regex -- Colour codes start with ESC.
    for (const [text, codes] of line.matchAll(/\x1b\[([\d;]*)m| +|[^\x1b ]+/g)) {
      for (const code of codes?.split(';').map(Number) ?? []) {
        if (code === 1) bold = true;
        else [color, bold] = [COLORS[code], bold && code !== 0 && code !== 22];
      }
      if (codes !== undefined) continue;
      // Each word has its own place, so that bars line up in any font.
      const place = `x="${(MARGIN + column * CELL).toFixed(1)}" y="${MARGIN + (row + 0.8) * LINE}"`;
      const style = (color ? ` fill="${color}"` : '') + (bold ? ' font-weight="bold"' : '');
      if (text.trim())
        spans.push(
          `<text ${place}${style}>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`,
        );
      column += text.length;
    }
    columns = Math.max(columns, column);
  }
  const size = `width="${Math.ceil(columns * CELL + 2 * MARGIN)}" height="${lines.length * LINE + 2 * MARGIN}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} fill="#e6edf3" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14">
<rect ${size} rx="8" fill="#0d1117"/>
${spans.join('\n')}
</svg>
`;
}
