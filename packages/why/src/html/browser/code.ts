// The text of a call's lines: coloured, and dimmed where a branch within a line did not run.
import type { ListedLine } from '../../analyze/listing.js';
import { encloses } from '../../analyze/trace-index.js';
import type { CallId, Range } from '../../trace/format.js';
import { element } from './dom.js';
import type { Reader } from './reader.js';

/** The rest of a longer line, as generated code has them, is left out. */
const LONGEST_LINE = 2000;

/** One `code` element for each line, without the indentation that they all have. */
export function codeOf(reader: Reader, host: CallId, lines: ListedLine[]): HTMLElement[] {
  const { file, line: firstLine } = reader.index.functionOf(host);
  const { text } = reader.index.file(file);
  const starts = [0];
  for (const end of text.matchAll(/\r\n|[\n\r\u2028\u2029]/g))
    starts.push(end.index + end[0].length);
  const indent = lines
    .map((line) => line.text.search(/\S/))
    .reduce((least, at) => (at < 0 ? least : Math.min(least, at)), Infinity);

  // The class of each character, from the start of the first line.
  const from = starts[firstLine - 1] ?? 0;
  const to = starts[firstLine - 1 + lines.length] ?? text.length;
  const classes = new Array<string>(to - from).fill('');
  const paint = (start: number, end: number, name: string): void => {
    if (end > from) classes.fill(name, Math.max(start - from, 0), end - from);
  };
  for (const token of reader.data.tokens[file] ?? []) paint(...token);
  for (const { start, end } of skippedBranches(reader, host, lines)) paint(start, end, 'skipped');

  return lines.map(({ line, text: { length } }) => {
    const start = starts[line - 1] ?? 0;
    const end = start + Math.min(length, LONGEST_LINE);
    const pieces = [];
    for (let at = start + indent, next = at; at < end; at = next) {
      while (next < end && classes[next - from] === classes[at - from]) next++;
      pieces.push(element('span', classes[at - from] ?? '', text.slice(at, next)));
    }
    return element('code', '', ...pieces, length > LONGEST_LINE && '…');
  });
}

/** A `case` that the one before it falls into is not taken, but it runs. So steps inside count too. */
function skippedBranches({ index }: Reader, host: CallId, lines: ListedLine[]): Range[] {
  const ran = [...new Set(lines.flatMap(({ steps }) => steps.map((step) => index.siteOf(step))))];
  const functions = new Set(ran.map((site) => site.function));
  return index
    .sitesWithin(index.functionOf(host))
    .map((id) => index.site(id))
    .filter(({ kind }) => kind === 'branch' || kind === 'round')
    .filter((site) => functions.has(site.function) && !ran.some((other) => encloses(site, other)));
}
