// Which arguments of an assertion are captured, and how.
import type { Assertion } from '../find/calls.js';
import { capture } from './capture.js';
import { isConstant, isData } from '../analyze/constants.js';
import { assign, ORIGINAL, ZERO } from '../edits.js';
import type { LibraryCall } from '../find/library-assertions.js';
import { GROUPED, type Recorder } from './recorder.js';
import { bare, type Node, takesName } from '../analyze/syntax.js';

export function recordArguments(
  recorder: Recorder,
  { path, kind, captured, library }: Assertion,
  deep: boolean,
): Recorder {
  if (library) return deep ? recordLibraryCall(recorder, library) : recorder;
  const { arguments: args } = path.node;
  const upgraded = kind === 'addsToMessage';
  if (upgraded) {
    // The first slot tells an error of the assertion from an error of its arguments.
    const last = args.at(-1) as Node;
    const slot = [recorder.slot()];
    const original = last.type === 'SequenceExpression' ? GROUPED : ORIGINAL;
    recorder.wrap(
      last,
      takesName(bare(last))
        ? recorder.inOrder([assign(slot, ZERO), ORIGINAL])
        : assign(slot, original),
      { loose: true },
    );
  }
  const decides = captured === 1 && kind !== 'unwrap' && kind !== 'unreachable';
  for (const arg of args.length > captured ? args.slice(0, captured) : args) {
    // Our own functions are handed these values as arguments, so they need no slot.
    const store = upgraded || destructures(arg);
    if (deep) capture(recorder, arg, { scope: path.scope, store, decides, loose: true });
    else recorder.term(bare(arg), 'other');
  }
  return recorder;
}

/** Babel loses the value of `[a] = b` when it lowers one that ends a sequence. */
function destructures(expression: Node): boolean {
  const node = bare(expression);
  return node.type === 'AssignmentExpression' && node.left.type.endsWith('Pattern');
}

function recordLibraryCall(
  recorder: Recorder,
  { path: { scope }, args, quotesSource }: LibraryCall,
): Recorder {
  for (const [index, arg] of args.entries()) {
    const node = bare(arg);
    const isTested = index === 0;
    // Its value tells the runtime that a message which quotes the source is this call's own.
    const isNeeded = isTested && quotesSource;
    if (isData(node) && !takesName(node) && !isNeeded) continue;
    const isLiteral = node.type === 'ObjectExpression' || node.type === 'ArrayExpression';
    const store = isNeeded || !(isLiteral || isConstant(node, scope)) || undefined;
    capture(recorder, arg, { scope, store, decides: isTested, loose: true });
  }
  return recorder;
}
