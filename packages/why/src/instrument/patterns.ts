// Kinds of code that the instrumenter has to recognise.
import type * as t from '@babel/types';
import {
  bare,
  type Call,
  isCall,
  isMember,
  keyOf,
  type Node,
} from '../../../transform/src/plan/analyze/syntax.js';
import type { Path } from '../../../transform/src/plan/analyze/tree.js';
import type { InstrumentedFile } from './file.js';

/** The names along a chain: `expect(a).not.toBe(b)` has `expect`, `not` and `toBe`. */
export function chainOf(node: Node): string[] {
  const names: string[] = [];
  for (let link = bare(node); ; link = bare(link)) {
    if (isCall(link)) link = link.callee;
    else if (link.type === 'TaggedTemplateExpression') link = link.tag;
    else if (link.type === 'AwaitExpression') link = link.argument;
    else if (isMember(link)) {
      names.unshift(keyOf(link.property, link.computed) ?? '');
      link = link.object;
    } else return [link.type === 'Identifier' ? link.name : '', ...names];
  }
}

export function isAssertion(node: Node): boolean {
  const [first = '', ...rest] = chainOf(node);
  const value = bare(node);
  if (value.type === 'Identifier') return false;
  return (
    /^(expect|assert(?:[A-Z]\w*)?|check|must|should|(deep|not)?(strict)?equal)$/i.test(first) ||
    rest[0] === 'assert' ||
    rest.includes('should')
  );
}

const HOISTED = /^(vi|vitest|jest)\.(mock|unmock|hoisted|deepUnmock|(en|dis)ableAutomock)\b/;
const REEXPORT =
  /^Object\.(defineProperty\(\s*(module\.)?exports\b|keys\(\w+\)\.forEach\([^]*\bexports\b)/;

/**
 * Code that a tool looks for by its exact form, and that gets no probe at all: the calls that a runner
 * moves above the imports, and those in which Node finds the exports of CommonJS.
 */
export function isReadAsText(node: Node, file: InstrumentedFile): boolean {
  const call = node.type === 'AwaitExpression' ? node.argument : node;
  if (!isCall(call) || !isMember(call.callee)) return false;
  const names = chainOf(call);
  return names[0] === 'Object' ? REEXPORT.test(file.textOf(call)) : HOISTED.test(names.join('.'));
}

/** A top-level statement of which only the functions may get probes. */
export function isDeclaredForTools(node: Node, file: InstrumentedFile): boolean {
  // The factory of `jest.mock` may use a variable only if its value is written out plainly.
  if (node.type === 'VariableDeclaration') return file.source.text.includes('jest.mock(');
  // Node finds the names in `module.exports = { a: b }` by reading the text.
  return node.type === 'ExpressionStatement' && /^module\.exports\s*=/.test(file.textOf(node));
}

/** `import(…)` and what starts with `import.meta`, which bundlers evaluate as they compile. */
export function isLoaderSyntax(node: Node): boolean {
  let link = node;
  while (isMember(link) || isCall(link)) link = isMember(link) ? link.object : link.callee;
  return link.type === 'MetaProperty' || link.type === 'Import' || link.type === 'ImportExpression';
}

/** A way to get an expression's value a second time that runs none of the user's code. */
export interface Reading {
  node: Node;
  /** The source of a variable or `this`, then of the keys that the recorder is to follow from it. */
  args: string[];
}

export function readingOf(given: Node, file: InstrumentedFile): Reading | undefined {
  const node = bare(given);
  if (node.type === 'ThisExpression') return { node, args: ['this'] };
  if (node.type === 'Identifier')
    return file.isVariable(node) ? { node, args: [node.name] } : undefined;
  if (!isMember(node)) return undefined;
  const { object, property, computed } = node;
  if (property.type === 'PrivateName') {
    const path = object.type === 'ThisExpression' && file.pathOf(object);
    const isField = path && privateFieldsAround(path).includes(property.id.name);
    return isField ? { node, args: [`this.#${property.id.name}`] } : undefined;
  }
  const key = keyOf(property, computed);
  const holder = readingOf(object, file);
  // Other keys may hold what ends a line.
  if (!holder || key === undefined || !/^[\w$-]+$/.test(key)) return undefined;
  return { node, args: [...holder.args, `"${key}"`] };
}

/** The `list` of `list.push(x)`. */
export function receiverOf(call: Call, file: InstrumentedFile): Reading | undefined {
  const callee = bare(call.callee);
  const isOwnMethod = isMember(callee) && bare(callee.object).type === 'ThisExpression';
  // The method's own call shows its `this`.
  return isMember(callee) && !isOwnMethod ? readingOf(callee.object, file) : undefined;
}

/** The `#private` fields of the instances of the nearest class, without the sign. */
export function privateFieldsAround(path: Path): string[] {
  let outer: Path | undefined = path;
  while (outer && outer.node.type !== 'ClassBody') outer = outer.parent;
  return ((outer?.node as t.ClassBody | undefined)?.body ?? []).flatMap((member) =>
    member.type === 'ClassPrivateProperty' && !member.static ? [member.key.id.name] : [],
  );
}
