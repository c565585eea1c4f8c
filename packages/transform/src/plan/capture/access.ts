// Captures property reads, calls and optional chains, keeping `this` and short circuits as they are.
import { observeCallback } from './callbacks.js';
import { calleeOf } from '../find/calls.js';
import { capture } from './capture.js';
import { isForAnotherPlugin, staysWhole } from '../analyze/constants.js';
import {
  assign,
  member as memberOf,
  ORIGINAL,
  reference,
  type Split,
  type Wrap,
} from '../edits.js';
import { LIMITS, type Recorder, TooLarge, type Use } from './recorder.js';
import type { Scope } from '../analyze/scope.js';
import {
  bare,
  type Call,
  endOf,
  isCall,
  isMember,
  isParenthesized,
  type Member,
  methodOf,
  type Node,
  rangeOf,
  startOf,
  takesName,
} from '../analyze/syntax.js';
import { callsImport } from './predicates.js';
import { mayReadAgain } from '../analyze/readable.js';
import { captureVariables } from './untouched.js';

/** Methods of the language that return a boolean, and so cannot be predicates with a note. */
const NO_PREDICATE =
  /^(includes|has|hasOwn|startsWith|endsWith|test|every|some|is|isArray|is(Safe)?Integer|isFinite|isNaN)$/;

/** How the links of an optional chain between two `?.` are treated. */
interface Segment {
  /** With a split, each link can be stored. Without one, parentheses would end the short circuit. */
  split: Split | undefined;
}

export function captureAccess(
  recorder: Recorder,
  node: Member | Call,
  use: Use,
  details: Partial<Wrap>,
  within?: Segment,
): string | undefined {
  const { scope } = use;
  const callee = isCall(node) ? bare(node.callee) : undefined;
  const member = isMember(node) ? node : callee && isMember(callee) ? callee : undefined;
  const kind = !callee
    ? member?.computed
      ? 'index'
      : 'member'
    : member
      ? 'method'
      : callee.type === 'Identifier'
        ? 'call'
        : 'other';
  const term = recorder.term(node, kind, anchorOf(node, member, recorder));
  term.optional = !!node.optional || !!member?.optional;

  const note = !!use.decides && mayBePredicate(node, scope, recorder);
  const stored = (use.store ?? true) || note;
  const slot = stored ? recorder.store(node, term, details, note) : undefined;
  if (!within && isForAnotherPlugin(node, scope, recorder.context)) {
    captureVariables(recorder, node, scope);
    return slot;
  }
  const segment = within ?? { split: splitChain(recorder, node, scope) };

  if (member) {
    // `(a?.b.c)()` still calls with `a.b` as `this`, so that chain must stay as it is.
    const isSeparate = isCall(node) && (node.optional || !continues(node.callee));
    captureObject(
      recorder,
      member,
      isCall(node) ? node : undefined,
      scope,
      isSeparate ? { split: undefined } : segment,
    );
    if (member.computed) capture(recorder, member.property, { scope, loose: true, compared: true });
  } else if (isCall(node) && callee?.type !== 'Identifier') {
    if (!node.optional && continues(node.callee))
      captureLink(recorder, node.callee, scope, segment);
    else if (callee?.type !== 'Super') capture(recorder, node.callee, { scope });
  }

  if (isCall(node)) {
    const polls =
      use.awaited &&
      /^(eventually|always)$/.test(calleeOf(node, scope, recorder.context).exported ?? '');
    const searches = use.decides && /^(every|some)$/.test(methodOf(node) ?? '');
    for (const [index, arg] of node.arguments.entries()) {
      if (index === 0 && (polls || searches) && observeCallback(recorder, arg, scope, !!polls))
        continue;
      capture(recorder, arg, { scope, loose: true, compared: !!member && !!use.decides });
    }
  }
  return slot;
}

/** The parts of something that must stay a reference: only its object and its key are values. */
export function captureReference(recorder: Recorder, reference: Node, scope: Scope): void {
  const node = bare(reference);
  recorder.term(node, isMember(node) ? 'member' : 'other');
  if (!isMember(node) || isForAnotherPlugin(node, scope, recorder.context)) return;
  captureObject(recorder, node, undefined, scope, { split: undefined });
  if (node.computed) capture(recorder, node.property, { scope, loose: true });
}

function captureObject(
  recorder: Recorder,
  member: Member,
  call: Call | undefined,
  scope: Scope,
  segment: Segment,
): void {
  if (!member.optional && continues(member.object))
    return captureLink(recorder, member.object, scope, segment);
  const object = bare(member.object);
  if (
    staysWhole(member, !!call, scope, recorder.context) ||
    (call && object.type === 'ThisExpression' && !member.optional)
  ) {
    capture(recorder, member.object, { scope, store: false });
  } else if (
    call?.type === 'CallExpression' &&
    member.type === 'MemberExpression' &&
    object.type === 'Identifier' &&
    mayReadAgain(object.name, scope, recorder.context)
  ) {
    // Reading the variable twice keeps its name in "cart.total is not a function".
    const slot = recorder.slot(recorder.term(object, 'name'));
    recorder.wrap(call, recorder.inOrder([assign([slot], reference(object)), ORIGINAL]));
  } else {
    const split = member.optional ? segment.split : undefined;
    const next = recorder.edits.length;
    const slot = capture(recorder, member.object, { scope, compared: true, store: split && true });
    if (split && slot) {
      split.name = slot;
      // The rest of the chain reads this slot, so the edit that writes it is no longer optional.
      (recorder.edits[next] as Wrap).neededBy = [recorder.start];
    }
  }
}

/** A link in the middle of an optional chain. */
function captureLink(recorder: Recorder, link: Node, scope: Scope, segment: Segment): void {
  if (++recorder.depth > LIMITS.depth) throw new TooLarge();
  const details = { opensAt: segment.split?.at, neededBy: [recorder.start] };
  captureAccess(
    recorder,
    bare(link) as Member | Call,
    { scope, store: !!segment.split },
    details,
    segment,
  );
  recorder.depth--;
}

/** Whether a short circuit inside `node` also skips the link that follows it. */
function continues(node: Node): boolean {
  while (node.type === 'TSNonNullExpression' && !isParenthesized(node)) node = node.expression;
  return node.type.startsWith('Optional') && !isParenthesized(node);
}

/** Splits the chain that ends in `last` at its last `?.`, if that makes a link storable. */
function splitChain(recorder: Recorder, last: Member | Call, scope: Scope): Split | undefined {
  if (!recorder.runtime || !last.type.startsWith('Optional')) return undefined;
  let first = last;
  let values = 0;
  let called = false;
  for (;;) {
    if (!(called && isMember(first))) values++;
    const inner = isCall(first) ? first.callee : first.object;
    if (first.optional || !continues(inner)) break;
    called = isCall(first);
    first = bare(inner) as Member | Call;
  }
  if (values < 2 || !isMember(first) || !first.optional) return undefined;
  if (takesName(bare(first.object)) || staysWhole(first, called, scope, recorder.context))
    return undefined;
  const split: Split = {
    is: 'split',
    ...rangeOf(last),
    helper: memberOf(recorder.runtime, '__link'),
    name: '',
    at: recorder.context.source.tokenAfter(endOf(first.object)),
    computed: first.computed,
    neededBy: [recorder.start],
  };
  recorder.edits.push(split);
  return split;
}

function anchorOf(
  node: Member | Call,
  member: Member | undefined,
  { context: { source } }: Recorder,
): number {
  if (member && !member.computed) return startOf(member.property);
  if (member) {
    const next = source.tokenAfter(endOf(member.object));
    return member.optional ? source.tokenAfter(next + 2) : next;
  }
  const { callee } = node as Call;
  return bare(callee).type === 'Identifier'
    ? startOf(bare(callee))
    : source.tokenAfter(endOf(callee));
}

function mayBePredicate(
  node: Member | Call,
  scope: Scope,
  { context, isUpgraded }: Recorder,
): boolean {
  if (!isCall(node)) return false;
  // Taking a note needs our import, which a function does not have once it is sent as text.
  if (isUpgraded && !context.usesOurs) return callsImport(node, scope, context);
  const callee = bare(node.callee);
  return callee.type === 'Identifier'
    ? !!scope.find(callee.name)
    : !NO_PREDICATE.test(methodOf(node) ?? '');
}
