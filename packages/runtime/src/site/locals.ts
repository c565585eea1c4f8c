import type { Site } from './decode.js';
import { IS_PARAMETER, MAY_CHANGE } from './format.js';

/** A variable around a check, with its value when the check began. */
export interface Local {
  name: string;
  value: unknown;
  /** It may have had another value when a declaration read it. */
  mayChange: boolean;
  /** A parameter of the helper, or of the table's row, that the check is in. */
  isParameter: boolean;
}

export interface Declaration {
  /** The words of its pattern, among which are the variables that it declares. */
  names: string[];
  /** Ends in an ellipsis if it was too long to keep. */
  text: string;
  /** Where it starts. Code of earlier releases does not say. */
  line?: number;
}

export function decodeLocals({ locals }: Site): { values: Local[]; declarations: Declaration[] } {
  const [names = '', ...declared] = locals.field.split('|');
  const values = (names ? names.split(',') : []).map((marked, index) => ({
    name: marked.replace(IS_PARAMETER, '').replace(MAY_CHANGE, ''),
    value: locals.slots[index],
    mayChange: marked.includes(MAY_CHANGE),
    isParameter: marked.includes(IS_PARAMETER),
  }));
  return { values, declarations: declared.map(decodeDeclaration) };
}

function decodeDeclaration(encoded: string): Declaration {
  const [, line, written = ''] = /^(?:(\d+):)?([^]*)/.exec(decodeURIComponent(encoded)) ?? [];
  const keyword = /^(let|var|(await )?using) (?![=:])/.exec(written)?.[0];
  const declarator = written.slice(keyword?.length);
  const pattern = /^[{[][^]*?[}\]]\s*[:=]|^[^:=]*/.exec(declarator)?.[0] ?? '';
  const text = `${keyword ?? 'const '}${declarator}`;
  return { names: wordsIn(pattern), text, ...(line && { line: Number(line) }) };
}

/** The names in a piece of code. */
export function wordsIn(code: string): string[] {
  return code.match(/[$\p{IDC}]+/gu) ?? [];
}
