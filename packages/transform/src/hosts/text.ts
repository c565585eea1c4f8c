// Applies a plan to the text itself. Types, JSX and comments stay as written, and lines do not move.
import type { Code, Edit, Handler, Statement } from '../plan/edits.js';
import { splice, type Splice } from './splice.js';

/** Marks the place of the user's code in printed code. JSON escapes it, so no string holds it. */
const HOLE = '\0';

interface Ranked extends Splice {
  /** At one place, what closes comes first, inner to outer; then what opens; then a replacement. */
  rank: number;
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
  const splices: Ranked[] = [];
  // The sort is stable, so among edits of one size the earlier opens first. `order` makes it close last.
  let order = 0;
  const open = (at: number, text: string, size: number): unknown =>
    splices.push({ at, text, length: 0, rank: -size });
  const close = (at: number, text: string, size: number): unknown =>
    splices.push({
      at,
      text,
      length: 0,
      rank: size - order / (4 * edits.length) - 3 * source.length,
    });
  const replace = (at: number, end: number, text = ''): unknown =>
    splices.push({ at, text, length: end - at, rank: 0 });
  const alone = (code: string): string => (ownLines ? `\n${code}\n` : code);
  const handle = ({ error, thrown }: Handler): string =>
    alone(`}catch(${error}){throw ${print(thrown)}}`);

  for (const edit of edits) {
    const { start, end } = edit;
    const size = end - start;
    order++;
    switch (edit.is) {
      case 'wrap': {
        const text = print(edit.code, edit.loose);
        const hole = edit.keep === null ? text.length : text.indexOf(HOLE);
        const prefix = edit.opensStatement ? ';' : edit.shorthand ? `${edit.shorthand}:` : '';
        open(edit.opensAt ?? start, prefix + text.slice(0, hole), size);
        if (hole + 1 < text.length) close(end, text.slice(hole + 1), size);
        if (edit.keep !== undefined) replace(start, edit.keep?.start ?? end);
        if (edit.keep) replace(edit.keep.end, end);
        break;
      }
      case 'split':
        open(start, `${print(edit.helper)}(`, size);
        open(edit.at, ')?.(', size);
        replace(edit.at, edit.at + 2, edit.name + (edit.computed ? '' : '.'));
        close(end, ')', size);
        break;
      case 'append':
        close(end - 1, (edit.comma ? ',' : '') + list(edit.args), size);
        break;
      case 'insert':
        open(
          edit.at,
          alone(`${edit.at < start ? ';' : ''}${printStatement(edit.statement)};`),
          source.length + 1,
        );
        break;
      case 'guard': {
        // The body of an `if` or a loop needs a first and a last token that map to the source.
        const braces = ownLines && !edit.inList;
        open(start, (braces ? '{' : '') + alone('try{'), size);
        close(end, handle(edit.handler) + (braces ? '}' : ''), size);
        break;
      }
      case 'body':
        open(
          edit.at,
          `{var ${edit.names.join()};${edit.handler ? alone('try{') : ''}return `,
          size,
        );
        close(end, `${edit.handler ? handle(edit.handler) : ''}}`, end - edit.at + 0.5);
        break;
      case 'remove':
        replace(start, end, ';');
    }
  }
  return splice(
    source,
    splices.sort((a, b) => a.at - b.at || a.rank - b.rank),
  );
}

function printStatement(statement: Statement): string {
  if (statement.is === 'var') return `var ${statement.names.join()}`;
  if (statement.is === 'run') return print(statement.code);
  const from = JSON.stringify(statement.from);
  return statement.is === 'import'
    ? `import*as ${statement.name} from${from}`
    : `var ${statement.name}=require(${from})`;
}

function group(text: string, loose: boolean): string {
  return loose ? text : `(${text})`;
}

function list(items: Code[]): string {
  let text = '';
  for (const item of items) text += (text && ',') + print(item, true);
  return text;
}

/** `loose`: an assignment or an operator needs no parentheses here. */
function print(code: Code, loose = false): string {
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
      return group('void 0', loose);
    case 'not':
      return group(`!${print(code.operand, true)}`, loose);
    case 'assign':
      return group(
        code.names.reduceRight((value, name) => `${name}=${value}`, print(code.value, true)),
        loose,
      );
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
