// Applies a plan to the text itself. Types, JSX and comments stay as written, and lines do not move.
import type { Edit, Handler } from '../../plan/edits.js';
import { print, printStatement, SharedPrinter } from '../print.js';
import { Splicer } from './splice.js';

/** Text to put on both sides of a part of the source. Two brackets nest, or do not overlap. */
interface Bracket {
  start: number;
  end: number;
  before: string;
  after: string;
  /** Of two that start at one place, the larger is outside; at equal sizes, the earlier. */
  size: number;
  /** How many characters it replaces, after `before`. */
  replaces: number;
}

/**
 * With `ownLines`, added statements stand on lines of their own. Those lines map to no source, which
 * is how coverage tools know not to count them.
 */
export function applyToText(
  source: string,
  edits: readonly Edit[],
  ownLines = false,
): { code: string; mappings: string } {
  const splicer = new Splicer(source, ownLines);
  const open: Bracket[] = [];
  const closeUpTo = (place: number): void => {
    while (open.length > 0) {
      const inner = open[open.length - 1] as Bracket;
      if (inner.end > place) return;
      splicer.insert(inner.end, inner.after);
      open.pop();
    }
  };
  // A plan lists most of its edits in this order already, which makes the sort quick.
  const brackets = bracketsOf(edits, source.length, ownLines);
  for (const bracket of brackets.sort((a, b) => a.start - b.start || b.size - a.size)) {
    const { start, before, after, replaces } = bracket;
    closeUpTo(start);
    splicer.insert(start, before);
    if (replaces > 0) splicer.skipTo(start + replaces);
    if (after) open.push(bracket);
  }
  closeUpTo(source.length);
  return splicer.finish();
}

function bracketsOf(edits: readonly Edit[], length: number, ownLines: boolean): Bracket[] {
  const brackets: Bracket[] = [];
  const printer = new SharedPrinter();
  const add = (start: number, before: string, end: number, after: string, size: number): unknown =>
    brackets.push({ start, end, before, after, size, replaces: 0 });
  const replace = (start: number, end: number, before = ''): unknown =>
    brackets.push({ start, end, before, after: '', size: 0, replaces: end - start });
  const alone = (code: string): string => (ownLines ? `\n${code}\n` : code);
  const handle = ({ error, callee, slots }: Handler): string =>
    alone(`}catch(${error}){throw ${print(callee)}(${error},${printer.list(slots)})}`);

  for (const edit of edits) {
    const { start, end } = edit;
    const size = end - start;
    switch (edit.is) {
      case 'wrap': {
        const { before, text } = printer.around(edit.code, edit.loose);
        const prefix = edit.opensStatement ? ';' : edit.shorthand ? `${edit.shorthand}:` : '';
        const at = edit.opensAt ?? start;
        if (before === undefined) add(at, prefix + text, end, '', size);
        else add(at, prefix + before, end, text, size);
        if (edit.keep !== undefined) replace(start, edit.keep?.start ?? end);
        if (edit.keep) replace(edit.keep.end, end);
        break;
      }
      case 'split':
        add(start, `${print(edit.helper)}(`, end, ')', size);
        add(edit.at, ')?.(', end, '', size);
        replace(edit.at, edit.at + 2, edit.name + (edit.computed ? '' : '.'));
        break;
      case 'append':
        // It ends before the call's parenthesis, so it is inside whatever else is around the call.
        add(edit.at, '', end - 1, (edit.comma ? ',' : '') + printer.list(edit.args), size);
        break;
      case 'insert': {
        const text = `${edit.at < start ? ';' : ''}${printStatement(edit.statement)};`;
        add(edit.at, alone(text), edit.at, '', length + 1);
        break;
      }
      case 'prepend': {
        const text = edit.statements.map((statement) => `${printStatement(statement)};`).join('');
        add(start, alone(text), end, '', length + 2);
        break;
      }
      case 'guard': {
        // The body of an `if`, a loop or a `case` needs a first and a last token that map to the source.
        const [left, right] = ownLines && (!edit.inList || edit.inCase) ? '{}' : ['', ''];
        add(start, left + alone('try{'), end, handle(edit.handler) + right, size);
        break;
      }
      case 'body': {
        const { keyword, names, handler } = edit;
        const before = `{${keyword} ${names.join()};${handler ? alone('try{') : ''}return `;
        add(edit.at, before, end, `${handler ? handle(handler) : ''}}`, size);
        break;
      }
      case 'prefix':
        add(start, edit.text, end, '', size);
        break;
      case 'remove':
        replace(start, end, ';');
    }
  }
  return brackets;
}
