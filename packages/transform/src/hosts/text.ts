// Applies a plan to the text itself. Types, JSX and comments stay as written, and lines do not move.
import MagicString, { SourceMap, type SourceMapSegment } from 'magic-string';
import type { Code, Edit, Handler, Statement } from '../plan/edits.js';

/** Marks the place of the user's code in printed code. JSON escapes it, so no string holds it. */
const HOLE = '\0';

interface Insertion {
  at: number;
  text: string;
  /** Among insertions at one place, those that close come first, inner to outer; then the reverse. */
  rank: number;
  order: number;
}

/**
 * With `ownLines`, added statements stand on lines of their own. Those lines map to no source, which
 * is how coverage tools know not to count them.
 */
export function applyToText(text: string, edits: readonly Edit[], ownLines = false): { code: string; mappings: string } {
  const output = new MagicString(text);
  const insertions: Insertion[] = [];
  const alone = (code: string): string => (ownLines ? `\n${code}\n` : code);
  const handle = ({ error, thrown }: Handler): string =>
    alone(`}catch(${error}){throw ${print(thrown)}}`);
  const blank = (start: number, end: number, first = ''): void => {
    if (start < end)
      output.update(start, end, first + text.slice(start, end).replace(/[^\r\n]/g, ''));
  };

  for (const [order, edit] of edits.entries()) {
    const { start, end } = edit;
    const open = (at: number, code: string, size = end - start): void =>
      void insertions.push({ at, text: code, rank: -size, order });
    const close = (code: string, at = end, size = end - start): void =>
      void insertions.push({ at, text: code, rank: size - 2 * text.length, order: -order });
    switch (edit.is) {
      case 'wrap': {
        const [before = '', after = ''] = print(edit.code, edit.loose).split(HOLE);
        const prefix = edit.opensStatement ? ';' : edit.shorthand ? `${edit.shorthand}:` : '';
        open(edit.opensAt ?? start, prefix + before);
        close(after);
        if (edit.keep === undefined) break;
        blank(start, edit.keep?.start ?? end);
        blank(edit.keep?.end ?? end, end);
        break;
      }
      case 'split':
        open(start, `${print(edit.helper)}(`);
        open(edit.at, ')?.(');
        output.update(edit.at, edit.at + 2, edit.name + (edit.computed ? '' : '.'));
        close(')');
        break;
      case 'append':
        close((edit.comma ? ',' : '') + list(edit.args), end - 1);
        break;
      case 'insert':
        open(
          edit.at,
          alone(`${edit.at < start ? ';' : ''}${printStatement(edit.statement)};`),
          text.length,
        );
        break;
      case 'guard':
        // The body of an `if` or a loop needs a first and a last token that map to the source.
        open(start, (ownLines && !edit.inList ? '{' : '') + alone('try{'));
        close(handle(edit.handler) + (ownLines && !edit.inList ? '}' : ''));
        break;
      case 'body':
        open(edit.at, `{var ${edit.names.join()};${edit.handler ? alone('try{') : ''}return `);
        close(`${edit.handler ? handle(edit.handler) : ''}}`, end, end - edit.at + 0.5);
        break;
      case 'remove':
        blank(start, end, ';');
    }
  }

  insertions.sort((a, b) => a.at - b.at || a.rank - b.rank || a.order - b.order);
  for (const { at, text: code } of insertions) if (code) output.appendLeft(at, code);
  const code = output.toString();
  const map = output.generateDecodedMap({ hires: 'boundary' });
  if (ownLines) mapClosingBraces(code, map.mappings);
  return { code, mappings: new SourceMap(map).mappings };
}

/** A brace that we put after a `catch` ends the user's statement, so it maps to where that ended. */
function mapClosingBraces(code: string, lines: SourceMapSegment[][]): void {
  for (const [index, line] of code.split('\n').entries()) {
    const [, , sourceLine, sourceColumn] = lines[index - 2]?.at(-1) ?? [];
    const followsOurs = line.startsWith('}') && lines[index - 1]?.length === 0 && lines[index]?.[0]?.[0] !== 0;
    if (followsOurs && sourceLine !== undefined && sourceColumn !== undefined) lines[index]?.unshift([0, 0, sourceLine, sourceColumn]);
  }
}

function printStatement(statement: Statement): string {
  if (statement.is === 'var') return `var ${statement.names.join()}`;
  if (statement.is === 'run') return print(statement.code);
  const from = JSON.stringify(statement.from);
  return statement.is === 'import'
    ? `import*as ${statement.name} from${from}`
    : `var ${statement.name}=require(${from})`;
}

function list(items: Code[]): string {
  return items.map((item) => print(item, true)).join();
}

/** `loose`: an assignment or an operator needs no parentheses here. */
function print(code: Code, loose = false): string {
  const group = (inner: string): string => (loose ? inner : `(${inner})`);
  switch (code.is) {
    case 'original':
      return code.grouped ? `(${HOLE})` : HOLE;
    case 'name':
    case 'reference':
      return code.name;
    case 'string':
      return JSON.stringify(code.text);
    case 'zero':
      return '0';
    case 'undefined':
      return group('void 0');
    case 'not':
      return group(`!${print(code.operand, true)}`);
    case 'assign':
      return group(`${code.names.join('=')}=${print(code.value, true)}`);
    case 'increment':
      return `${code.name}++`;
    case 'sequence':
      return `(${list(code.items)})`;
    case 'member':
      return `${print(code.object)}.${code.name}`;
    case 'call':
      return `${print(code.callee)}${code.optional ? '?.' : ''}(${list(code.args)})`;
    case 'frame':
      return `((${code.names.join()})=>${print(code.body, true)})()`;
    case 'throw':
      return `(()=>{throw new Error(${JSON.stringify(code.text)})})()`;
  }
}
