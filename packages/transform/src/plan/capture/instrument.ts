// Plans one call. With temporaries v0 to v2, `check(a > b)` becomes
//
//   check((v0 = v1 = v2 = site, (v1 = a) > (v2 = b)), '', v0, v1, v2, v1 = v2 = v0, v0 = 0)
//
// A slot that still holds a site was not reached, and the last arguments let go of the values.
// There is no branch in it, so coverage counts what it counted before.
import { recordArguments } from './arguments.js';
import { type Assertion, isAssertion, repeat } from '../find/calls.js';
import { isOpaque } from '../analyze/constants.js';
import type { Context } from '../analyze/context.js';
import {
  type Append,
  assign,
  assignAll,
  call,
  type Code,
  type Edit,
  member,
  name,
  ORIGINAL,
  pick,
  reference,
  string,
  type Wrap,
} from '../edits.js';
import { type LibraryCall, resultInsteadOfThrow } from '../find/library-assertions.js';
import { type Frame, Frames, isTiedToFunction } from './frames.js';
import { guardable, Guards } from './guards.js';
import { type Locals, localsOf, NO_LOCALS } from './locals.js';
import { loopVariables } from '../analyze/loops.js';
import { mustStayWhole } from '../analyze/react.js';
import { GROUPED, LIMITS, Recorder, TooLarge, wrap } from './recorder.js';
import { isInSerialisedClosure } from '../find/elsewhere.js';
import { encodeSite } from './site.js';
import { type Call, endOf, type Node, rangeOf, startOf } from '../analyze/syntax.js';
import type { Tagged } from '../find/tags.js';
import { Temporaries } from './temporaries.js';
import { opensStatement, type Path } from '../analyze/tree.js';

const TOO_LARGE =
  `This condition has more than ${LIMITS.operands} operands in a row, ${LIMITS.terms} parts or ` +
  `${LIMITS.depth} levels, so it is captured whole. Split it into several checks to see its values.`;

export class Instrumenter {
  readonly #frames: Frames;
  readonly #guards: Guards;
  readonly #upgradeName: string;
  /** By how many temporaries the sites around a site are using. */
  readonly #shared: Temporaries[] = [];
  /** The name under which a file with upgraded calls has the runtime, once it has such a call. */
  upgradeImport: string | undefined;

  constructor(private readonly context: Context) {
    this.#frames = new Frames(context);
    this.#guards = new Guards(`${this.#frames.prefix}00`);
    this.#upgradeName = `${this.#frames.prefix}0_checkmust`;
  }

  add(assertion: Assertion, tagged: Tagged): void {
    const { context } = this;
    const { path, kind } = assertion;
    const { node } = path;
    if (assertion.library) return this.#addLibraryCall(assertion, assertion.library, tagged);
    const upgraded = kind === 'addsToMessage';
    const frame = this.#frames.around(path);
    const target = frame && !frame.react ? guardable(path, context) : undefined;
    const canStore =
      !context.whole?.has(startOf(node)) &&
      !(frame?.react && mustStayWhole(path)) &&
      (!!frame || !(context.coverage || isTiedToFunction(node)));
    if (upgraded && !(target && canStore)) return;

    const runtime = upgraded ? name(this.#upgradeName) : repeat(node.callee);
    const showsValues = context.options.mode !== 'text' && !isInSerialisedClosure(path);
    const deep = canStore && showsValues && node.arguments.length > 0;
    const { recorder, variables, locals } = this.#record(assertion, frame, runtime, deep);
    const site = string(encodeSite(assertion, tagged, recorder.terms, variables, locals, context));
    const { temporaries, taken } = recorder;
    if (taken === 1) return void context.edits.push(append(node, [...paddingOf(node), site]));

    const names = temporaries.first(taken);
    const run = frame && target && runtime && this.#guards.add(target, frame, runtime, names);
    if (upgraded && !run) return;
    const isStatement = target?.node.type === 'ExpressionStatement' && path.parent === target;
    const unset = unsetOf(names, run, isStatement);

    const neededBy = [startOf(node)];
    if (upgraded) {
      this.upgradeImport = this.#upgradeName;
      context.edits.push(around(path, pick([ORIGINAL, ...temporaries.release(taken)], 0)));
    } else {
      if (!frame) context.edits.push(around(path, { is: 'frame', names, body: ORIGINAL }));
      const args = temporaries.arguments(taken, paddingOf(node), !!frame && !frame.react);
      context.edits.push(append(node, args, neededBy));
    }
    const begin = assignAll(unset, site);
    // React Compiler drops a variable whose every read it can predict, and then trips over the
    // assignments. It cannot predict a read that comes first, and `__note` ignores its arguments.
    if (frame?.react && runtime) begin.unshift(call(member(runtime, '__note'), names.map(name)));
    const first = node.arguments[0] as Node;
    begin.push(
      ...recorder.setUp,
      upgraded && first.type === 'SequenceExpression' ? GROUPED : ORIGINAL,
    );
    context.edits.push(wrap(first, recorder.inOrder(begin), { neededBy }));
    for (const edit of recorder.edits) context.edits.push(edit);

    if (frame) occupy(frame, node, names);
  }

  /** `expect(a).toBe(b)` becomes `[v0 = v1 = v2 = site, expect(v1 = a).toBe(v2 = b), v1 = v2 = v0, v0 = 0][1]`. */
  #addLibraryCall(assertion: Assertion, { path, fails }: LibraryCall, tagged: Tagged): void {
    const { context } = this;
    const frame = this.#frames.around(path);
    const target = guardable(path, context);
    const isHeard = target !== undefined || fails !== 'at once';
    if (!frame || frame.react || !isHeard || context.whole?.has(startOf(path.node))) return;

    const runtime = name(this.#upgradeName);
    const { recorder, variables, locals } = this.#record(assertion, frame, runtime, true);
    const { temporaries, taken } = recorder;
    this.#watchResult(assertion, tagged);
    // There is no value to add.
    if (taken === 1) return;
    const names = temporaries.first(taken);
    const run = target && this.#guards.add(target, frame, runtime, names);
    if (!run && fails === 'at once') return;

    const site = string(encodeSite(assertion, tagged, recorder.terms, variables, locals, context));
    const isStatement = path.parent?.node.type === 'ExpressionStatement';
    const before = [...assignAll(unsetOf(names, run, isStatement), site), ...recorder.setUp];
    const after = temporaries.release(taken);
    if (fails === 'soft') before.push(call(member(runtime, '__soft')));
    if (fails !== 'at once') after.unshift(call(member(runtime, `__${fails}`), names.map(name)));

    this.upgradeImport = this.#upgradeName;
    context.edits.push(around(path, pick([...before, ORIGINAL, ...after], before.length)));
    for (const edit of recorder.edits) context.edits.push(edit);
    occupy(frame, path.node, names);
  }

  /** `expect(() => f(a)).toThrow()` gains `__returned(f(a), site)`, which a throw never calls. */
  #watchResult(assertion: Assertion, tagged: Tagged): void {
    const { context } = this;
    const library = assertion.library as LibraryCall;
    const result = resultInsteadOfThrow(library);
    if (!result || isAssertion(result, library.path.scope, context) || isOpaque(result)) return;
    if (/\b(expect|assert)\b/.test(context.source.text.slice(startOf(result), endOf(result))))
      return;
    // With all its text, since its error may be known only by the line that made it.
    const whole = { ...assertion, library: { ...library, quotesSource: true } };
    const site = string(encodeSite(whole, tagged, [], [], NO_LOCALS, context));
    const code = call(member(name(this.#upgradeName), '__returned'), [ORIGINAL, site]);
    this.upgradeImport = this.#upgradeName;
    context.edits.push(wrap(result, code, { loose: true }));
  }

  /** The edits around the statements, which go outside all others. */
  finish(): Edit[] {
    const guards = this.#guards.finish();
    return [...this.#frames.declarations(), ...guards];
  }

  #record(
    assertion: Assertion,
    frame: Frame | undefined,
    runtime: Code | undefined,
    deep: boolean,
  ): { recorder: Recorder; variables: string[]; locals: Locals } {
    const { context } = this;
    const { path } = assertion.library ?? assertion;
    const start = startOf(path.node);
    const isUpgraded = assertion.kind === 'addsToMessage' || !!assertion.library;
    const usual =
      frame && !frame.react ? this.#sharedAfter(frame.open.at(-1)?.used ?? 0) : this.#unique(start);
    const record = (temporaries: Temporaries, deeply: boolean): Recorder =>
      recordArguments(
        new Recorder(context, path, isUpgraded, runtime, temporaries, !frame?.react),
        assertion,
        deeply,
      );
    try {
      let recorder = record(usual, deep);
      // A check in a callback has its own frame, and must not hide the slots that the callback writes.
      if (recorder.observes && frame) recorder = record(this.#unique(start), deep);
      const variables = deep ? loopVariables(assertion.path, context) : [];
      // React Compiler would take a further variable for one that the component depends on.
      const hasLocals = deep && frame && !frame.react && assertion.kind !== 'addsToMessage';
      const locals = hasLocals ? localsOf(assertion, variables, context) : NO_LOCALS;
      for (const variable of [...variables, ...locals.values.map(({ id }) => id)])
        recorder.setUp.push(assign([recorder.slot()], reference(variable)));
      return { recorder, variables: variables.map((id) => id.name), locals };
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      context.warnings.push(context.source.warning(start, TOO_LARGE));
      return { recorder: record(usual, false), variables: [], locals: NO_LOCALS };
    }
  }

  #sharedAfter(used: number): Temporaries {
    return (this.#shared[used] ??= new Temporaries(
      (index) => this.#frames.prefix + (used + index),
    ));
  }

  #unique(start: number): Temporaries {
    return new Temporaries((index) => `${this.#frames.prefix}${index}_${start.toString(36)}`);
  }
}

/** The temporaries to give the site. In a run of checks, those before have left one in some slots. */
function unsetOf(
  names: string[],
  run: { atRest: number } | undefined,
  isStatement: boolean,
): string[] {
  const atRest = Math.max(1, run?.atRest ?? 0);
  if (run && isStatement) run.atRest = Math.max(run.atRest, names.length);
  return [names[0] as string, ...names.slice(atRest)];
}

/** Declares a site's temporaries, and keeps the sites inside it from using them. */
function occupy(frame: Frame, node: Node, names: string[]): void {
  for (const temporary of names) frame.names.add(temporary);
  frame.calls.push(startOf(node));
  frame.open.push({ end: endOf(node), used: (frame.open.at(-1)?.used ?? 0) + names.length });
}

function around(path: Path, code: Code): Wrap {
  const neededBy = [startOf(path.node)];
  return {
    is: 'wrap',
    ...rangeOf(path.node),
    code,
    opensStatement: opensStatement(path),
    neededBy,
  };
}

const PADDINGS: Code[][] = [[{ is: 'undefined' }, string('')], [string('')]];

/** What fills a call up to two arguments, so that the site is always the third. */
function paddingOf(node: Call): Code[] {
  return PADDINGS[node.arguments.length] ?? [];
}

export function append(node: Call, args: Code[], neededBy: number[] = []): Append {
  const comma = node.arguments.length > 0 && node.extra?.trailingComma === undefined;
  return {
    is: 'append',
    start: startOf(node),
    end: endOf(node),
    args,
    at: endOf(node.callee),
    comma,
    neededBy,
  };
}
