// Writes the code that a plan adds as text, with no spaces.
import type { Code, Statement } from '../plan/edits.js';

/** Prints from left to right, and cuts the text where the user's code goes. */
class Printer {
  before: string | undefined;
  text = '';

  list(items: readonly Code[]): this {
    let comma = '';
    for (const item of items) {
      this.text += comma;
      this.code(item, true);
      comma = ',';
    }
    return this;
  }

  /** `loose`: an assignment or an operator needs no parentheses here. */
  code(code: Code, loose = false): this {
    const grouped =
      code.is === 'sequence' ||
      (!loose && (code.is === 'assign' || code.is === 'not' || code.is === 'undefined'));
    if (grouped) this.text += '(';
    this.#bare(code);
    if (grouped) this.text += ')';
    return this;
  }

  #bare(code: Code): unknown {
    switch (code.is) {
      case 'original':
        this.before = code.grouped ? `${this.text}(` : this.text;
        return (this.text = code.grouped ? ')' : '');
      case 'name':
      case 'reference':
        return (this.text += code.name);
      case 'string':
        return (this.text += quote(code.text));
      case 'zero':
        return (this.text += '0');
      case 'undefined':
        return (this.text += 'void 0');
      case 'not':
        this.text += '!';
        return this.code(code.operand, true);
      case 'assign':
        for (const name of code.names) this.text += `${name}=`;
        return this.code(code.value, true);
      case 'increment':
        return (this.text += `${code.name}++`);
      case 'sequence':
        return this.list(code.items);
      case 'pick':
        this.text += '[';
        return (this.list(code.items).text += `][${code.index}]`);
      case 'member':
        return (this.code(code.object).text += `.${code.name}`);
      case 'call':
        this.code(code.callee).text += code.optional ? '?.(' : '(';
        return (this.list(code.args).text += ')');
      case 'frame':
        this.text += `((${code.names.join()})=>`;
        return (this.code(code.body, true).text += ')()');
      case 'throw':
        return (this.text += `(()=>{throw new Error(${quote(code.text)})})()`);
    }
  }
}

/** Most sites have nothing to escape, and finding that out is quicker than escaping. */
function quote(text: string): string {
  return /[^ !#-[\]-~]/.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** For code without the user's expression in it. */
export function print(code: Code, loose = false): string {
  return new Printer().code(code, loose).text;
}

/** What goes before the user's expression, if the code keeps that, and the rest. */
interface Halves {
  before: string | undefined;
  text: string;
}

/** Prints the code of one file, where many edits share the same code. */
export class SharedPrinter {
  readonly #tight = new Map<Code, Halves>();
  readonly #lists = new Map<readonly Code[], string>();

  around(code: Code, loose = false): Halves {
    if (loose || code.is !== 'assign') return new Printer().code(code, loose);
    let halves = this.#tight.get(code);
    if (!halves) this.#tight.set(code, (halves = new Printer().code(code)));
    return halves;
  }

  list(items: readonly Code[]): string {
    let text = this.#lists.get(items);
    if (text === undefined) this.#lists.set(items, (text = new Printer().list(items).text));
    return text;
  }
}

export function printStatement(statement: Statement): string {
  if (statement.is === 'declare') return `${statement.keyword} ${statement.names.join()}`;
  if (statement.is === 'run') return print(statement.code);
  const from = JSON.stringify(statement.from);
  return statement.is === 'import'
    ? `import*as ${statement.name} from${from}`
    : `var ${statement.name}=require(${from})`;
}
