// The planner: finds the calls of one file, tags them, and lists the edits that the hosts apply.
import type { Program } from '@babel/types';
import { MEANT_TO_BE_CAUGHT, THROWS } from '../../../runtime/src/site/flags.js';
import type { ResolvedOptions } from '../base/options.js';
import type { Source } from '../base/source.js';
import { isMeantToBeCaught } from './find/library-assertions.js';
import { flagCall, passSource, quieten } from './rewrites/call-flags.js';
import { assertionAt, calleeOf } from './find/calls.js';
import { suspectCondition } from './warnings/conditions.js';
import type { Circumstances, Context, Plan } from './analyze/context.js';
import { Expectations } from './rewrites/expectations.js';
import { Instrumenter } from './capture/instrument.js';
import {
  rejectBarePredicate,
  warnOfDroppedResult,
  warnOfUncalledMatcher,
  watchWantedError,
} from './warnings/mistakes.js';
import { mayImport, Modules } from './analyze/modules.js';
import { PREDICATES } from './capture/predicates.js';
import { Retries } from './find/retries.js';
import { Returned } from './rewrites/returned.js';
import { strip } from './rewrites/strip.js';
import type { Call } from './analyze/syntax.js';
import { planTable } from './rewrites/tables.js';
import { Tags } from './find/tags.js';
import { type Path, readTree } from './analyze/tree.js';
import { planUnawaited } from './warnings/unawaited.js';
import { importUpgrade, isUpgraded, prepend } from './rewrites/preamble.js';

export function plan(
  program: Program,
  source: Source,
  options: ResolvedOptions,
  {
    checker,
    component,
    coverage,
    esm,
    markTests,
    onError,
    onOtherFiles,
    reactCompiler,
    script,
    whole,
  }: Circumstances = {},
): Plan {
  const paths: Path[] = [];
  const tree = readTree(program, options.mode === 'strip' ? (path) => paths.push(path) : undefined);
  const modules = new Modules(source, options);
  // No spread here: it would give each file's context a shape of its own, which undoes the JIT's work.
  const context: Context = {
    checker,
    component,
    coverage,
    esm,
    markTests,
    onError,
    onOtherFiles,
    reactCompiler,
    script,
    whole,
    source,
    options,
    tree,
    modules,
    usesOurs: mayImport(source.text, { ...options, upgrade: false }),
    callees: new Map(),
    edits: [],
    warnings: [],
  };
  if (options.mode === 'strip') strip(context, paths);
  else instrument(context);
  return {
    edits: context.edits,
    warnings: context.warnings.sort((a, b) => a.line - b.line || a.column - b.column),
  };
}

function instrument(context: Context): void {
  const tags = new Tags(context);
  const instrumenter = new Instrumenter(context);
  const expectations = context.markTests ? new Expectations(context) : undefined;
  const retries = new Retries(context);
  const returned = new Returned(context);
  const predicates: [Path<Call>, string][] = [];
  const wasUpgraded = isUpgraded(context);
  for (const path of context.tree.calls) {
    const callee = calleeOf(path.node, path.scope, context);
    const { exported } = callee;
    tags.notice(path, callee);
    // A file that only `upgrade` has brought here keeps the outcomes of its tests.
    if (context.usesOurs && (exported === 'each' || tags.startsTest(path))) returned.add(path);
    if (exported) {
      if (!rejectBarePredicate(path, exported, context))
        warnOfDroppedResult(path, exported, context);
      if (PREDICATES.has(exported)) predicates.push([path, exported]);
      if (exported === 'each') planTable(path, context);
      flagCall(path.node, exported, retries.covers(path), context);
      passSource(path, exported, context);
    }
    warnOfUncalledMatcher(path, context);
    const assertion = assertionAt(path, callee, context);
    if (!assertion) continue;
    if (assertion.kind === 'addsToMessage' || assertion.kind === 'addsAtFailure') {
      if (assertion.library && (retries.covers(path) || isMeantToBeCaught(assertion.library)))
        assertion.flags = MEANT_TO_BE_CAUGHT;
      // Turning `upgrade` on must not move the tags of checks.
      if (!wasUpgraded) instrumenter.add(assertion, tags.tag(path, false));
      continue;
    }
    // An Asserter numbers its own calls.
    const tagged = tags.tag(path, assertion.kind !== 'assert');
    const throws = assertion.kind === 'check' && retries.covers(path);
    assertion.flags = (throws ? THROWS : '') + suspectCondition(assertion, context);
    planUnawaited(assertion, tagged, context);
    instrumenter.add(assertion, tagged);
    expectations?.add(assertion, tagged);
  }
  // Only now, since a test's body may be declared above the test.
  for (const [path, exported] of predicates) {
    if (!returned.has(path.node)) quieten(path, exported, context);
    watchWantedError(path, exported, context);
  }
  const name = instrumenter.upgradeImport;
  context.edits = [
    ...prepend([...(name ? [importUpgrade(name, context)] : []), ...returned.finish()], context),
    ...instrumenter.finish(),
    ...(expectations?.edits() ?? []),
    ...context.edits,
  ];
}
