// An expression that another plugin may have yet to read gets nothing added inside it. Its variables
// are read just before it instead, so `parse(text)` becomes `(v1 = text, parse(text))`.
import type { TermKind } from '../../../../runtime/src/site/format.js';
import { isConstant } from '../analyze/constants.js';
import { mayChange, mayRead } from '../analyze/readable.js';
import type { Scope } from '../analyze/scope.js';
import {
  bare,
  forEachField,
  isCall,
  isMember,
  type Node,
  rootOf,
  startOf,
  takesName,
} from '../analyze/syntax.js';
import { assign, type Code, ORIGINAL, reference } from '../edits.js';
import { LIMITS, type Recorder, TooLarge } from './recorder.js';

/** Expressions that evaluate all of their parts, and call nothing before the last. */
const EVALUATES_ALL =
  /^((Call|New|Member|Array|Object|Binary|Unary|Await|Sequence|TaggedTemplate)Expression|TemplateLiteral|ObjectProperty|SpreadElement|JSX\w+)$/;

/** Adds the terms inside `node`, whose own term has been added. */
export function captureVariables(recorder: Recorder, node: Node, scope: Scope): void {
  const { context, path } = recorder;
  const reads: Code[] = [];
  /** No code has run yet that could have assigned to a variable. */
  let isFirst = true;

  function visit(outer: Node, isOperand: boolean, depth: number): void {
    if (depth > LIMITS.depth) throw new TooLarge();
    const part = bare(outer);
    const isPlain = part.type === 'Identifier' || isConstant(part, scope) || takesName(part);
    const binding = part.type === 'Identifier' ? scope.find(part.name) : undefined;
    const isRead =
      binding && (isFirst || !mayChange(binding, context)) && mayRead(binding, path, context);
    if (isRead)
      reads.push(assign([recorder.slot(recorder.term(part, 'name'))], reference(binding.id)));
    else if (isOperand) recorder.term(part, kindOf(part, isPlain));
    if (isPlain) return;
    if (EVALUATES_ALL.test(part.type))
      for (const inner of partsOf(part)) visit(inner, false, depth + 1);
    isFirst &&=
      /^(JSX(?!Element|Fragment)|TemplateElement|ObjectProperty|(Array|Object)Expression)/.test(
        part.type,
      );
  }

  // A method's receiver and a call's arguments keep their places among its operands.
  const member = isCall(node) ? bare(node.callee) : node;
  if (isMember(member)) visit(member.object, true, 0);
  // Reading a module's export is not taken to assign anything.
  isFirst = !isMember(member) || rootOf(member).type === 'Identifier';
  if (isCall(member)) visit(member, true, 0);
  if (isMember(member) && member.computed) visit(member.property, true, 0);
  for (const part of isCall(node) ? node.arguments : isMember(node) ? [] : partsOf(node))
    visit(part, isCall(node), 0);
  if (reads.length > 0) recorder.wrap(node, recorder.inOrder([...reads, ORIGINAL]));
}

function kindOf(node: Node, isPlain: boolean): TermKind {
  if (node.type === 'SpreadElement') return 'spread';
  return node.type === 'Identifier' ? 'name' : isPlain ? 'literal' : 'other';
}

/** In source order, and without a name that is only called, or is that of a property. */
function partsOf(node: Node): Node[] {
  const parts: Node[] = [];
  const isComputed = 'computed' in node && node.computed;
  forEachField(node, (value, key) => {
    if ((key === 'key' || key === 'property') && !isComputed) return;
    for (const part of [value].flat())
      if (part && !((key === 'callee' || key === 'tag') && bare(part).type === 'Identifier'))
        parts.push(part);
  });
  return parts.sort((a, b) => startOf(a) - startOf(b));
}
