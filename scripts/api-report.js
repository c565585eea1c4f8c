// Describes the public API of a built package: for each entry, the declarations of its exports and
// of every type that they reach. Sorted by name, with no comment or path, so that only a change to
// the API changes the text.
import { readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { format } from 'prettier';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** The report of each entry in `exports` of the package in `dir`, by the name of its file in api/. */
export async function apiReports(dir) {
  const { name, exports } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
  const reports = {};
  for (const [subpath, targets] of Object.entries(exports)) {
    if (subpath === './package.json') continue;
    const conditions = typeof targets === 'string' ? { default: targets } : targets;
    // Conditions that give the same API share a section.
    const sections = new Map();
    for (const [condition, target] of Object.entries(conditions)) {
      const api = describe(resolve(dir, target.replace(/\.([cm]?)js$/, '.d.$1ts')), dir);
      sections.set(api, [...(sections.get(api) ?? []), condition]);
    }
    const text = Array.from(
      sections,
      ([api, names]) => `// ${name}${subpath.slice(1)} (${names.join(', ')})\n\n${api}`,
    ).join('\n\n');
    const file = `${subpath === '.' ? 'index' : subpath.slice(2).replaceAll('/', '.')}.txt`;
    reports[file] = await format(text, {
      parser: 'typescript',
      singleQuote: true,
      printWidth: 100,
    });
  }
  return reports;
}

function describe(file, dir) {
  const program = programOf(file, dir);
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  if (!source) throw new Error(`${file} is missing. Is its entry listed in scripts/build.js?`);
  const module = checker.getSymbolAtLocation(source);
  const whole = module.exports.get(ts.InternalSymbolName.ExportEquals);
  const exported = whole ? [whole] : checker.getExportsOfModule(module);

  const reached = new Set();
  const visit = (node) => {
    if (ts.isImportTypeNode(node) && node.argument.literal.text.startsWith('.')) {
      throw new Error(`${file} names a type by its path: ${node.getText()}. Import it.`);
    }
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reach(symbol);
    ts.forEachChild(node, visit);
  };
  const reach = (symbol) => {
    const target = origin(symbol, checker);
    if (reached.has(target) || !target.declarations?.every(statementOf)) return;
    reached.add(target);
    for (const node of target.declarations) visit(node);
  };
  exported.forEach(reach);

  const names = exported.map((symbol) => exportLine(symbol, origin(symbol, checker)));
  const targets = new Set(exported.map((symbol) => origin(symbol, checker)));
  const inner = [...reached].filter((symbol) => !targets.has(symbol));
  return [
    names.sort().join('\n') || '// No exports: it is loaded for its effect.',
    ...printAll([...targets]),
    ...(inner.length > 0 ? ['// Not exported, but part of the types above.'] : []),
    ...printAll(inner),
  ].join('\n\n');
}

/** Other packages stay unresolved: their types are named, not described. */
function programOf(file, dir) {
  const options = { module: ts.ModuleKind.Preserve, noLib: true, types: [] };
  const host = ts.createCompilerHost(options, true);
  host.fileExists = (path) =>
    !relative(dir, path).includes('node_modules') && ts.sys.fileExists(path);
  return ts.createProgram([file], options, host);
}

/** Follows imports and exports to a declaration, or to the import of another package. */
function origin(symbol, checker) {
  const next = symbol.flags & ts.SymbolFlags.Alias && checker.getImmediateAliasedSymbol(symbol);
  return next?.declarations ? origin(next, checker) : symbol;
}

/** The top-level statement that declares `node`. A member or a parameter has none. */
function statementOf(node) {
  if (ts.isVariableDeclaration(node)) return node.parent.parent;
  if (node.parent && ts.isSourceFile(node.parent)) return node;
  return ts.findAncestor(node, ts.isImportDeclaration);
}

function exportLine(symbol, target) {
  const local = nameOf(target);
  if (symbol.escapedName === ts.InternalSymbolName.ExportEquals) return `export = ${local};`;
  const isType =
    !(target.flags & ts.SymbolFlags.Value) ||
    symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
  const names = local === symbol.name ? local : `${local} as ${symbol.name}`;
  return `export ${isType ? 'type ' : ''}{ ${names} };`;
}

/** The bundler numbers names that clash, in an order that follows the files. */
const unnumbered = (text) => text.replace(/(?<=\w)\$\d+\b/g, '');

const nameOf = (symbol) => unnumbered(symbol.declarations[0].name?.text ?? symbol.name);

function printAll(symbols) {
  return symbols
    .map((symbol) => `${nameOf(symbol)}\0${symbol.declarations.map(print).join('\n')}`)
    .sort()
    .map((keyed) => unnumbered(keyed.split('\0')[1]));
}

function print(node) {
  const text = (part) => printer.printNode(ts.EmitHint.Unspecified, part, node.getSourceFile());
  const statement = statementOf(node);
  if (ts.isImportDeclaration(statement)) {
    const binding = ts.isImportSpecifier(node)
      ? `{ ${text(node)} }`
      : ts.isImportClause(node)
        ? node.name.text
        : text(node);
    return `import ${binding} from ${text(statement.moduleSpecifier)};`;
  }
  if (ts.isVariableDeclaration(node)) {
    return `${node.parent.flags & ts.NodeFlags.Const ? 'const' : 'let'} ${text(node)};`;
  }
  return text(node).replace(/^(export )?(default )?(declare )?/, '');
}
