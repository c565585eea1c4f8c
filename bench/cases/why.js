// How often the first page of `checkmust why` shows the line of a seeded bug, and what it costs.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { cpuTime, goal, table } from '../measure.js';
import { seedBugs, TEST_FILE, writeProject } from '../why/seed.js';
import { SUBJECTS } from '../why/subjects.js';

const BUGS_PER_PACKAGE = 10;
const OUTPUT = 'output.txt';

const { bin } = JSON.parse(readFileSync('node_modules/checkmust/package.json', 'utf8'));
const why = [process.execPath, resolve('node_modules/checkmust', bin.checkmust ?? bin), 'why'];
const tests = [process.execPath, '--test', TEST_FILE];

/** Both commands exit with an error, since a test fails. */
const timeOf = (command, folder) =>
  cpuTime(['bash', '-c', `! "$@" > ${OUTPUT}`, 'bash', ...command], folder);

const bugs = [];
for (const [name, calls] of Object.entries(SUBJECTS)) {
  const folder = `seeded/${name}`;
  let count = 0;
  for (const { file, line } of seedBugs(folder, writeProject(name, calls, folder), calls.length)) {
    const plain = timeOf(tests, folder);
    const traced = timeOf([...why, '--json', '--', ...tests], folder);
    const { candidates } = JSON.parse(readFileSync(`${folder}/${OUTPUT}`, 'utf8'));
    const rank = candidates.findIndex(
      (candidate) =>
        candidate.file === file && candidate.lines.some((shown) => shown.line === line),
    );
    bugs.push({ name, rank, plain, traced });
    console.error(`${name}/${file}:${line}: ${rank < 0 ? 'not shown' : `candidate ${rank + 1}`}`);
    if (++count === BUGS_PER_PACKAGE) break;
  }
}

const share = (some, test) => (100 * some.filter(test).length) / some.length;
const isShown = ({ rank }) => rank >= 0;
const mean = (key) => bugs.reduce((sum, bug) => sum + bug[key], 0) / bugs.length;

const ofPackage = (name) => [
  name,
  share(
    bugs.filter((bug) => bug.name === name),
    isShown,
  ),
];
table(`First pages that show the seeded line, of ${bugs.length}`, '%', {
  ...Object.fromEntries(Object.keys(SUBJECTS).map(ofPackage)),
  'all packages': share(bugs, isShown),
  'in the first candidate': share(bugs, ({ rank }) => rank === 0),
});
goal('at least 85 % show the line', share(bugs, isShown) >= 85);

const times = { 'node --test': mean('plain'), 'checkmust why': mean('traced') };
table('One test file, as a mean over the bugs', 'ms CPU', times, 'node --test');
goal('at most 2 × a plain run', times['checkmust why'] <= 2 * times['node --test']);
