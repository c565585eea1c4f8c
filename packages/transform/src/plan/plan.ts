// The planner: finds the calls of one file, tags them, and lists the edits that the hosts apply.
import type { Program } from '@babel/types';
import { SITE_MARK } from '../../../runtime/src/site/format.js';
import type { ResolvedOptions } from '../options.js';
import type { Source } from '../source.js';
import { assertionAt, calleeOf } from './calls.js';
import type { Circumstances, Context, Plan } from './context.js';
import type { Edit } from './edits.js';
import { Expectations } from './expectations.js';
import { Instrumenter } from './instrument.js';
import { rejectBarePredicate, warnOfCondition } from './mistakes.js';
import { Modules } from './modules.js';
import { encodeField } from './site.js';
import { strip } from './strip.js';
import { rangeOf, startOf } from './syntax.js';
import { planTable } from './tables.js';
import { Tags } from './tags.js';
import { type Path, readTree } from './tree.js';

const UPGRADE_MODULE = 'checkmust/upgrade';

export function plan(
  program: Program,
  source: Source,
  options: ResolvedOptions,
  { component, coverage, markTests, reactCompiler, whole }: Circumstances = {},
): Plan {
  const paths: Path[] = [];
  const tree = readTree(program, options.mode === 'strip' ? (path) => paths.push(path) : undefined);
  const modules = new Modules(source, options);
  // No spread here: it would give each file's context a shape of its own, which undoes the JIT's work.
  const context: Context = {
    component,
    coverage,
    markTests,
    reactCompiler,
    whole,
    source,
    options,
    fileField: encodeField(source.file),
    tree,
    modules,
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
  const { text } = context.source;
  const isUpgraded = text.includes(UPGRADE_MODULE) && text.includes(`${SITE_MARK}u`);
  for (const path of context.tree.calls) {
    const callee = calleeOf(path.node, path.scope, context);
    const { exported } = callee;
    tags.notice(path, callee);
    if (exported) rejectBarePredicate(path, exported, context);
    if (exported === 'each') planTable(path, context);
    const assertion = assertionAt(path, callee);
    if (!assertion || (assertion.kind === 'upgraded' && isUpgraded)) continue;
    // An Asserter numbers its own calls, and turning `upgrade` on must not move the tags of checks.
    const tagged = tags.tag(path, assertion.kind !== 'assert' && assertion.kind !== 'upgraded');
    warnOfCondition(assertion, context);
    instrumenter.add(assertion, tagged);
    expectations?.add(assertion, tagged);
  }
  const name = instrumenter.upgradeImport;
  context.edits = [
    ...(name ? importUpgrade(name, context) : []),
    ...instrumenter.finish(),
    ...(expectations?.edits() ?? []),
    ...context.edits,
  ];
}

function importUpgrade(name: string, { tree, source, edits }: Context): Edit[] {
  const { body } = tree.program;
  const isModule =
    /\.m[jt]s$/.test(source.file) ||
    !/\brequire\b/.test(source.text) ||
    body.some(({ type }) => /^(Import|Export)/.test(type));
  const statement = { is: isModule ? 'import' : 'require', name, from: UPGRADE_MODULE } as const;
  const neededBy = edits.flatMap((edit) => edit.neededBy ?? []);
  return body
    .slice(0, 1)
    .map((first) => ({ is: 'insert', ...rangeOf(first), statement, at: startOf(first), neededBy }));
}
