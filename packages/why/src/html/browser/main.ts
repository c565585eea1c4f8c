// The script of the page. It reads the trace from the document, and draws each pane. The panes know
// little of each other: they move the `Reader`, and each of them follows its moves.
import { escapeText } from '../../../../runtime/src/print/escape.js';
import { DATA_ID, type PageData } from '../page-data.js';
import { callHeading } from './call-heading.js';
import { candidateList } from './candidates.js';
import { element, fill } from './dom.js';
import { FailureView, otherFailures } from './failure.js';
import { keyBar } from './keys.js';
import { Reader } from './reader.js';
import { Search } from './search.js';
import { SourceView } from './source.js';
import { CallTree } from './tree.js';

const data = JSON.parse(document.getElementById(DATA_ID)?.textContent ?? '') as PageData;
const { failure, calls, savedAt } = data.trace;
const reader = new Reader(data);

// The heading is drawn first, since the source scrolls within the room that it leaves.
const heading = callHeading(reader);
const report = new FailureView(reader);
const source = new SourceView(reader);
const tree = new CallTree(reader, () => source.focus());
const search = new Search(reader, () => source.focus());
const time = new Date(savedAt).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' });

document.title = escapeText(`${failure.test.titles.at(-1) ?? failure.test.file} · checkmust why`);
fill(document.body, [
  report.element,
  element(
    'aside',
    '',
    element('p', 'brand', element('b', '', 'checkmust why'), time),
    search.field,
    search.results,
    candidateList(reader),
    element('section', 'calls', element('h2', '', 'Calls'), tree.element),
    otherFailures(reader),
  ),
  calls.length > 0
    ? element('main', '', heading, source.element)
    : element('main', '', element('p', 'call-heading', "None of the project's code ran.")),
  keyBar(reader, { report, source, tree, search }),
]);
reader.start();
