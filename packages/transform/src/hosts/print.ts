// Writes the code that a plan adds as text, with no spaces.
import { type Code, ORIGINAL, type Statement } from '../plan/edits.js';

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
        return (this.text += JSON.stringify(code.text));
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
      case 'member':
        return (this.code(code.object).text += `.${code.name}`);
      case 'call':
        this.code(code.callee).text += code.optional ? '?.(' : '(';
        return (this.list(code.args).text += ')');
      case 'frame':
        this.text += `((${code.names.join()})=>`;
        return (this.code(code.body, true).text += ')()');
      case 'throw':
        return (this.text += `(()=>{throw new Error(${JSON.stringify(code.text)})})()`);
    }
  }
}

/** For code without the user's expression in it. */
export function print(code: Code, loose = false): string {
  return new Printer().code(code, loose).text;
}

/** What goes before the user's expression, if the code keeps that, and the rest. */
export function printAround(
  code: Code,
  loose = false,
): { before: string | undefined; text: string } {
  if (code.is !== 'assign' || code.value !== ORIGINAL || code.names.length > 1)
    return new Printer().code(code, loose);
  // Nearly every edit stores a value.
  const name = code.names[0] as string;
  return loose ? { before: `${name}=`, text: '' } : { before: `(${name}=`, text: ')' };
}

/** Sites with the same number of slots share one list of arguments. */
const printed = new WeakMap<readonly Code[], string>();

export function printArguments(items: readonly Code[]): string {
  let text = printed.get(items);
  if (text === undefined) printed.set(items, (text = new Printer().list(items).text));
  return text;
}

export function printStatement(statement: Statement): string {
  if (statement.is === 'var') return `var ${statement.names.join()}`;
  if (statement.is === 'run') return print(statement.code);
  const from = JSON.stringify(statement.from);
  return statement.is === 'import'
    ? `import*as ${statement.name} from${from}`
    : `var ${statement.name}=require(${from})`;
}
