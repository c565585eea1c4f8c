// Tells the functions that get no site what a site's flags would: that they must show no values, or
// must throw for a helper that retries. Some are also told how they were typed.
import { MAY_BE_WANT, THROWS } from '../../../../runtime/src/site/flags.js';
import { TEXT_ONLY, TEXT_ONLY_CALL } from '../../../../runtime/src/site/format.js';
import type { Context } from '../analyze/context.js';
import { type Code, string } from '../edits.js';
import { append } from '../capture/instrument.js';
import { encodePlace, PREDICATES, through } from '../capture/predicates.js';
import {
  bare,
  type Call,
  endOf,
  isFunction,
  isSpread,
  methodOf,
  startOf,
} from '../analyze/syntax.js';
import { ancestors, type Path, withWrappers } from '../analyze/tree.js';
import { isAssertion } from '../find/calls.js';
import { wantedErrorFlags } from '../warnings/mistakes.js';

/** For `each`, this must follow the plan of its table. */
export function flagCall(node: Call, callee: string, throws: boolean, context: Context): void {
  const textOnly = context.options.mode !== 'full';
  const thrown = throws ? THROWS : '';
  if (callee === 'caught' && textOnly) pass(node, 2, TEXT_ONLY_CALL, context);
  else if (callee === 'each') pass(node, 3, (textOnly ? TEXT_ONLY : '') + thrown, context);
  else if (callee === 'knownIssue') pass(node, 3, thrown, context);
  else if (callee === 'collect') pass(node, 1, thrown, context);
}

/** Gives `caught` and `knownIssue` their places, and `where` its condition. This must follow {@link flagCall}. */
export function passSource(path: Path<Call>, callee: string, context: Context): void {
  const { node } = path;
  const [fn, type] = node.arguments;
  if (callee === 'caught') {
    const flags = type && wantedErrorFlags(type, context);
    const place = encodePlace(node, flags === undefined ? '' : MAY_BE_WANT + flags, context);
    pass(node, 3, place, context);
  } else if (callee === 'knownIssue') {
    // Its report has no use for the text of its body.
    pass(node, 4, encodePlace(node.callee, '', context), context);
  } else if (callee === 'where' && fn && isFunction(bare(fn)) && context.options.mode === 'full') {
    // The report of a check has its text already.
    if (ancestors(path).some((outer) => isAssertion(outer.node, outer.scope, context))) return;
    const typed = context.source.text.slice(startOf(fn), endOf(fn));
    pass(node, 1, typed.replace(/\s*[\r\n]\s*/g, ' '), context);
  }
}

/** Keeps a predicate's explanation from a later call that has no site, as in `list.forEach(check)`. */
export function quieten(path: Path<Call>, callee: string, context: Context): void {
  if (context.options.mode === 'full' || !PREDICATES.has(callee)) return;
  const outer = withWrappers(path).parent?.node;
  // An earlier host has been here.
  if (outer && /^__(quiet|returned)$/.test(methodOf(outer) ?? '')) return;
  context.edits.push(...through(path.node, path.node, '__quiet'));
}

/** Makes `text` the argument at `index`, unless the call has one there already. */
function pass(node: Call, index: number, text: string, { edits }: Context): void {
  if (!text || node.arguments.length > index || node.arguments.some(isSpread)) return;
  const last = edits.at(-1);
  const isOfThisCall =
    last?.is === 'append' && last.start === startOf(node) && last.end === endOf(node);
  const edit = isOfThisCall ? last : append(node, []);
  const missing = index - node.arguments.length - edit.args.length;
  edit.args = [...edit.args, ...Array<Code>(missing).fill({ is: 'undefined' }), string(text)];
  if (!isOfThisCall) edits.push(edit);
}
