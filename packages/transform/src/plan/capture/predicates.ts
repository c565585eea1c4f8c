// Which calls are predicates, and how compiled code reaches the entry points of one.
import { isBuiltin } from 'node:module';
import { isMacro } from '../analyze/origin.js';
import { PREDICATE_NAMES } from '../../../../runtime/src/site/predicate-names.js';
import { calleeOf, repeat } from '../find/calls.js';
import type { Context } from '../analyze/context.js';
import { call, type Code, member, ORIGINAL, string, type Wrap } from '../edits.js';
import { GROUPED } from './recorder.js';
import type { Scope } from '../analyze/scope.js';
import { encodeField } from './site.js';
import { type Call, endOf, isCall, type Node, rangeOf, startOf } from '../analyze/syntax.js';

export const PREDICATES = new Set([...PREDICATE_NAMES, 'definePredicate.()']);
export const ASYNCHRONOUS = /^(rejects|eventually|always)$/;

export function isPredicateCall(node: Node, scope: Scope, context: Context): node is Call {
  return isCall(node) && PREDICATES.has(calleeOf(node, scope, context).exported ?? '');
}

/** Another file may have made what this calls with `definePredicate`. Only the runtime can tell. */
export function callsImport(node: Node, scope: Scope, context: Context): node is Call {
  if (node.type !== 'CallExpression') return false;
  const { origin, exported, upgraded } = calleeOf(node, scope, context);
  if (!origin?.module || isBuiltin(origin.module) || isMacro(origin) || upgraded) return false;
  const isExport = origin.steps.length === 1 && origin.steps[0] !== '()';
  return isExport && (exported === undefined || !OWN_MODULE.test(origin.module));
}

const OWN_MODULE = /^checkmust(\/|$)/;

/** Puts `node` through an entry point of what `owner` calls: `callee.entry(node, ...texts)`. */
export function through(node: Node, owner: Call, entry: string, texts: string[] = []): Wrap[] {
  const runtime = repeat(owner.callee);
  if (!runtime || owner.type === 'OptionalCallExpression') return [];
  const value: Code = node.type === 'SequenceExpression' ? GROUPED : ORIGINAL;
  const code = call(member(runtime, entry), [value, ...texts.map(string)]);
  return [{ is: 'wrap', ...rangeOf(node), code }];
}

/** Writes a `Place`, for a call that gets no site. */
export function encodePlace(node: Node, flags: string, { source }: Context): string {
  const { line, column } = source.place(startOf(node));
  const typed = (part: Node): string =>
    encodeField(source.text.slice(startOf(part), endOf(part)).replace(/\s*[\r\n]\s*/g, ' '));
  const texts = [node, ...(isCall(node) ? node.arguments : [])].map(typed);
  return [flags, encodeField(source.fileAt(startOf(node))), line, column, ...texts].join(';');
}
