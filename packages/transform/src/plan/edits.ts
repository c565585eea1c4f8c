// A plan is a list of these edits: plain data that names the user's code by its offsets. Where two
// edits cover the same range, the earlier one goes outside the later.

import type * as t from '@babel/types';

export interface Range {
  start: number;
  end: number;
}

/** An expression that a host builds. */
export type Code =
  /** The user's expression, which the edit is about. `grouped`: as text it needs parentheses. */
  | { is: 'original'; grouped?: boolean }
  /** A temporary, or another name that the user has not bound. */
  | { is: 'name'; name: string }
  /** A second mention of the user's identifier, whose range may include decorators and a type. */
  | ({ is: 'reference'; name: string } & Range)
  | { is: 'string'; text: string }
  | { is: 'zero' }
  | { is: 'undefined' }
  | { is: 'not'; operand: Code }
  | { is: 'assign'; names: string[]; value: Code }
  | { is: 'increment'; name: string }
  | { is: 'sequence'; items: Code[] }
  /** `[items][index]`: a sequence that a debugger steps over at once, where it stops at each comma. */
  | { is: 'pick'; items: Code[]; index: number }
  | { is: 'member'; object: Code; name: string }
  | { is: 'call'; callee: Code; args: Code[]; optional?: boolean }
  /** `((names) => body)()` */
  | { is: 'frame'; names: string[]; body: Code }
  /** `(() => { throw new Error(text) })()` */
  | { is: 'throw'; text: string };

export type Keyword = 'var' | 'let';

export type Statement =
  | { is: 'declare'; keyword: Keyword; names: string[] }
  | { is: 'run'; code: Code }
  | { is: 'import' | 'require'; name: string; from: string };

/** `catch (error) { throw callee(error, slots) }` */
export interface Handler {
  error: string;
  callee: Code;
  slots: Code[];
}

interface Change extends Range {
  /** The starts of the calls that cannot work without this edit. */
  neededBy?: number[] | undefined;
}

/** Puts `code` in the place of an expression. */
export interface Wrap extends Change {
  is: 'wrap';
  code: Code;
  /** The expression is a shorthand property with this name. */
  shorthand?: string | undefined;
  /** The part that `original` stands for, where that is not the whole; `null` when it is dropped. */
  keep?: Range | null;
  /** As text: an assignment needs no parentheses here. */
  loose?: boolean;
  /** As text: where to open, inside a split chain. */
  opensAt?: number | undefined;
  /** As text: the line above may lack its semicolon. */
  opensStatement?: boolean;
}

/** Turns `object?.rest` into `helper(object)?.(name.rest)`, where `name` holds the object. */
export interface Split extends Change {
  is: 'split';
  helper: Code;
  name: string;
  /** Where the `?.` is. */
  at: number;
  computed: boolean;
}

/** Adds arguments to a call. */
export interface Append extends Change {
  is: 'append';
  args: Code[];
  /** As text: where the callee ends. */
  at: number;
  /** As text: the first needs a comma before it. */
  comma: boolean;
}

/** Adds a statement before one that is in a list. */
export interface Insert extends Change {
  is: 'insert';
  statement: Statement;
  /** As text: where it goes. */
  at: number;
}

/** Adds statements at the start of the file, after its directives, whatever has become of the others. */
export interface Prepend extends Change {
  is: 'prepend';
  statements: Statement[];
  /** For nodes: the inside of a comment that has to stay first in the file, and is said again. */
  docblock: string | undefined;
}

/** Puts one statement, or a run of statements in a list, into a `try`. */
export interface Guard extends Change {
  is: 'guard';
  handler: Handler;
  inList: boolean;
  /** That list is the body of a `case`, which has no braces. */
  inCase: boolean;
}

/** Gives an arrow function a block for a body, with variables and perhaps a `try`. */
export interface Body extends Change {
  is: 'body';
  keyword: Keyword;
  names: string[];
  handler: Handler | undefined;
  /** As text: where the old body starts, with its parentheses. */
  at: number;
}

/** Removes a statement. */
export interface Remove extends Change {
  is: 'remove';
}

/** Puts text before a name in an import. Only for text: TypeScript binds an import before we see it. */
export interface Prefix extends Change {
  is: 'prefix';
  text: string;
}

export type Edit = Wrap | Split | Append | Insert | Prepend | Guard | Body | Remove | Prefix;

export const ORIGINAL: Code = { is: 'original' };
export const ZERO: Code = { is: 'zero' };
export const name = (name: string): Code => ({ is: 'name', name });
export const reference = (id: t.Identifier): Code => ({
  is: 'reference',
  name: id.name,
  start: id.start as number,
  end: id.end as number,
});
export const string = (text: string): Code => ({ is: 'string', text });
export const sequence = (items: Code[]): Code => ({ is: 'sequence', items });
export const pick = (items: Code[], index: number): Code => ({ is: 'pick', items, index });
export const assign = (names: string[], value: Code): Code => ({ is: 'assign', names, value });
export const member = (object: Code, name: string): Code => ({ is: 'member', object, name });
export const call = (callee: Code, args: Code[] = []): Code => ({ is: 'call', callee, args });

/** Whether the code only gives temporaries a value that names nothing of the user's. */
export function isBookkeeping(code: Code): boolean {
  if (code.is !== 'assign') return false;
  const { is } = code.value;
  return is === 'name' || is === 'string' || is === 'zero';
}

/** `a = b = c = …` nests to the right, and parsers recurse on it. */
const CHAIN = 32;

/** Gives every name one value. `value` is evaluated once, into the first name. */
export function assignAll(names: string[], value: Code): Code[] {
  if (names.length > 0 && names.length <= CHAIN) return [assign(names, value)];
  const chains: Code[] = [];
  for (let at = 0; at < names.length; at += CHAIN) {
    chains.push(assign(names.slice(at, at + CHAIN), at === 0 ? value : name(names[0] as string)));
  }
  return chains;
}
