// Copies the scenarios, and every source file of an npm package that they import, to planted/, with
// checks planted in them. planted/sites.json lists the checks.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { plant } from './plant.js';
import { prune } from './prune.js';

/** Where the sources of a package are, for the specifiers that the packages use among themselves. */
const ALIASES = [
  [/^@lumino\/\w+$/, '$&/src'],
  [/^common\//, '@xterm/xterm/src/common/'],
];

function resolve(specifier, importer) {
  const aliased = ALIASES.reduce((text, [from, to]) => text.replace(from, to), specifier);
  const path = posix.join(specifier[0] === '.' ? posix.dirname(importer) : 'node_modules', aliased);
  const stem = path.replace(/\.js$/, '');
  return ['.ts', '.d.ts', '.js', '/index.ts', '/index.js']
    .map((ending) => stem + ending)
    .find((file) => existsSync(file));
}

/** xterm.js keeps `const enum`s in declaration files, from which only TypeScript could inline them. */
const copyOf = (file) => file.replace('node_modules/', '').replace(/\.d\.ts$/, '.ts');

/** The files by the paths of their copies, with imports that every compiler's output can resolve. */
function gather(entry) {
  const copies = new Map();
  const files = new Set([entry]);
  for (const file of files) {
    let text = readFileSync(file, 'utf8');
    // Immer exports types as if they were values, which Babel cannot compile.
    if (file.endsWith('immer/src/immer.ts'))
      text = "export { DRAFTABLE as immerable } from './internal';";
    for (const { fileName, pos } of ts.preProcessFile(text).importedFiles.toReversed()) {
      const imported = resolve(fileName, file);
      if (!imported) continue;
      files.add(imported);
      const path = posix.relative(posix.dirname(copyOf(file)), copyOf(imported));
      const specifier = `./${path.replace(/\.ts$/, '.js')}`;
      text = text.slice(0, pos + 1) + specifier + text.slice(pos + 1 + fileName.length);
    }
    copies.set(copyOf(file), text);
  }
  return copies;
}

const sites = [];
for (const [file, text] of await prune(gather('scenarios/index.ts')))
  ts.sys.writeFile(`planted/${file}`, plant(`planted/${file}`, text, sites));
ts.sys.writeFile('planted/sites.json', JSON.stringify(sites));
