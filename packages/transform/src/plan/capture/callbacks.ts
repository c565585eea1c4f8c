// Observes the callback of `every`, `some`, `eventually` and `always`. Each run overwrites the slots
// of the one before, so the last run, which decided, is the one that the report shows.
import { capture } from './capture.js';
import {
  assign,
  assignAll,
  type Code,
  name,
  ORIGINAL,
  reference,
  sequence,
  ZERO,
} from '../edits.js';
import type { Recorder } from './recorder.js';
import type { Scope } from '../analyze/scope.js';
import { bare, boundBy, isFunctionLiteral, type Node, startOf } from '../analyze/syntax.js';

/** Returns whether it observed the callback. */
export function observeCallback(
  recorder: Recorder,
  argument: Node,
  outer: Scope,
  polls: boolean,
): boolean {
  if (!recorder.mayObserve) return false;
  const fn = bare(argument);
  const facts = recorder.context.tree.functions.get(fn);
  if (!facts || !isFunctionLiteral(fn) || fn.generator || (fn.async && !polls)) return false;
  // A run that ends without a result would leave an earlier run's values in the slots.
  if (fn.body.type === 'BlockStatement' && fn.body.body.at(-1)?.type !== 'ReturnStatement')
    return false;
  const results = (
    fn.body.type === 'BlockStatement'
      ? facts.returns.map(({ node, scope }) => ({ node: node.argument, scope }))
      : [{ node: fn.body, scope: facts.scope }]
  ).flatMap(({ node, scope }) => (node ? { node, scope, first: [] as Code[] } : []));
  const runtime = rootName(recorder.runtime);
  const hidesRuntime = results.some(({ scope }) => scope.find(runtime) !== outer.find(runtime));
  if (results.length < facts.returns.length || hidesRuntime) return false;

  recorder.observes = true;
  const runs = recorder.slot(recorder.term(fn, 'callback'));
  recorder.setUp.push(assign([runs], ZERO));
  const parameters = [...boundBy(polls ? undefined : fn.params[0])]
    .filter(([id]) => results.every(({ scope }) => scope.find(id.name)?.id === id))
    .map(([id]) => assign([recorder.slot(recorder.term(id, 'parameter'))], reference(id)));

  const firstSlot = recorder.taken;
  const firstSetUp = recorder.setUp.length;
  for (const { node, scope, first } of results.sort((a, b) => startOf(a.node) - startOf(b.node))) {
    recorder.wrap(node, sequence(first));
    capture(recorder, node, { scope, store: true, decides: true, loose: true });
  }
  // A callback inside this one counts its runs afresh each time.
  const reset = [
    ...assignAll(recorder.temporaries.first(recorder.taken).slice(firstSlot), name(recorder.site)),
    ...recorder.setUp.slice(firstSetUp),
  ];
  for (const { first } of results)
    first.push({ is: 'increment', name: runs }, ...reset, ...parameters, ORIGINAL);
  return true;
}

function rootName(code: Code | undefined): string {
  if (code?.is === 'member') return rootName(code.object);
  if (code?.is === 'call') return rootName(code.callee);
  return code && 'name' in code ? code.name : '';
}
