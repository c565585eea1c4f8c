// Plans one call. With temporaries v0 to v2, `check(a > b)` becomes
//
//   check((v0 = v1 = v2 = site, (v1 = a) > (v2 = b)), '', v0, v1, v2, v1 = v2 = v0, v0 = 0)
//
// A slot that still holds a site was not reached, and the last arguments let go of the values.
// There is no branch in it, so coverage counts what it counted before.
import { type Assertion, repeat } from './calls.js';
import { capture } from './capture.js';
import type { Context } from './context.js';
import {
  type Append,
  assign,
  assignAll,
  type Code,
  type Edit,
  name,
  ORIGINAL,
  sequence,
  string,
  ZERO,
} from './edits.js';
import { type Frame, Frames, suspends } from './frames.js';
import { guardable, Guards } from './guards.js';
import { loopVariables } from './loops.js';
import { GROUPED, LIMITS, Recorder, TooLarge, wrap } from './recorder.js';
import { encodeSite } from './site.js';
import { bare, type Call, endOf, type Node, rangeOf, startOf, takesName } from './syntax.js';
import type { Tagged } from './tags.js';
import { opensStatement } from './tree.js';

const TOO_LARGE =
  `This condition has more than ${LIMITS.operands} operands in a row, ${LIMITS.terms} parts or ` +
  `${LIMITS.depth} levels, so it is captured whole. Split it into several checks to see its values.`;

export class Instrumenter {
  readonly #frames: Frames;
  readonly #guards: Guards;
  readonly #upgradeName: string;
  /** The shared temporaries' names, kept since looking up a new string costs its hash. */
  readonly #shared: string[] = [];
  readonly #argumentLists = new Map<string, Code[]>();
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
    const upgraded = kind === 'upgraded';
    const frame = this.#frames.around(path);
    const target = frame && guardable(path, context);
    const canStore =
      !context.whole?.has(startOf(node)) && (!!frame || !(context.coverage || suspends(node)));
    if (upgraded && !(target && canStore)) return;

    const runtime = upgraded ? name(this.#upgradeName) : repeat(node.callee);
    const deep = canStore && context.options.mode !== 'text' && node.arguments.length > 0;
    const { recorder, variables } = this.#record(assertion, frame, runtime, deep);
    const site = string(encodeSite(assertion, tagged, recorder.terms, variables, context));
    if (recorder.slots.length === 0)
      return void context.edits.push(append(node, padded(node, [site])));

    const names = [recorder.site, ...recorder.slots];
    const run = frame && target && runtime && this.#guards.add(target, frame, runtime, names);
    if (upgraded && !run) return;
    // In a run of checks, each finds the slots of those before it already holding a site.
    const unset = run ? names.slice(Math.max(1, run.atRest)) : recorder.slots;
    const isStatement = target?.node.type === 'ExpressionStatement' && path.parent === target;
    if (run && isStatement) run.atRest = Math.max(run.atRest, names.length);
    const neededBy = [startOf(node)];
    const around = (code: Code): unknown =>
      context.edits.push({
        is: 'wrap',
        ...rangeOf(node),
        code,
        opensStatement: opensStatement(path),
        neededBy,
      });
    if (upgraded) {
      this.upgradeImport = this.#upgradeName;
      const result = `${this.#frames.prefix}01`;
      const release = releaseOf(names);
      if (!isStatement) frame?.names.add(result);
      around(
        sequence(
          isStatement
            ? [ORIGINAL, ...release]
            : [assign([result], ORIGINAL), ...release, name(result)],
        ),
      );
    } else {
      if (!frame) around({ is: 'frame', names, body: ORIGINAL });
      context.edits.push(append(node, this.#arguments(node, names, !!frame), neededBy));
    }
    const begin = sequence([
      ...assignAll([recorder.site, ...unset], site),
      ...recorder.setUp,
      ORIGINAL,
    ]);
    context.edits.push(wrap(node.arguments[0] as Node, begin, { neededBy }));
    for (const edit of recorder.edits) context.edits.push(edit);

    for (const temporary of names) frame?.names.add(temporary);
    frame?.calls.push(startOf(node));
    frame?.open.push({ end: endOf(node), used: (frame.open.at(-1)?.used ?? 0) + names.length });
  }

  /** The edits around the statements, which go outside all others. */
  finish(): Edit[] {
    const guards = this.#guards.finish();
    return [...this.#frames.declarations(), ...guards];
  }

  /** The arguments to add to a call. The first temporary and their number settle all the names. */
  #arguments(node: Call, names: string[], releases: boolean): Code[] {
    const key = `${names[0]} ${names.length} ${node.arguments.length} ${releases}`;
    let args = this.#argumentLists.get(key);
    if (!args) {
      args = padded(node, [...names.map(name), ...(releases ? releaseOf(names) : [])]);
      this.#argumentLists.set(key, args);
    }
    return args;
  }

  #record(
    assertion: Assertion,
    frame: Frame | undefined,
    runtime: Code | undefined,
    deep: boolean,
  ): { recorder: Recorder; variables: string[] } {
    const { context } = this;
    const { prefix } = this.#frames;
    const start = startOf(assertion.path.node);
    const used = frame?.open.at(-1)?.used ?? 0;
    const attempt = (temporary: (index: number) => string, deeply: boolean): Recorder =>
      recordArguments(new Recorder(context, start, runtime, temporary), assertion, deeply);
    // A check in a callback has its own frame, and must not hide the slots that the callback writes.
    const unique = (index: number): string => `${prefix}${index}_${start.toString(36)}`;
    const shared = (index: number): string =>
      frame ? (this.#shared[used + index] ??= prefix + (used + index)) : unique(index);
    try {
      let recorder = attempt(shared, deep);
      if (recorder.observes) recorder = attempt(unique, deep);
      const variables = deep ? loopVariables(assertion.path) : [];
      for (const variable of variables)
        recorder.setUp.push(assign([recorder.slot()], name(variable)));
      return { recorder, variables };
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      context.warnings.push(context.source.warning(start, TOO_LARGE));
      return { recorder: attempt(shared, false), variables: [] };
    }
  }
}

function recordArguments(
  recorder: Recorder,
  { path, kind, captured }: Assertion,
  deep: boolean,
): Recorder {
  const { arguments: args } = path.node;
  const upgraded = kind === 'upgraded';
  if (upgraded) {
    // The first slot tells an error of the assertion from an error of its arguments.
    const last = args.at(-1) as Node;
    const slot = [recorder.slot()];
    const original = last.type === 'SequenceExpression' ? GROUPED : ORIGINAL;
    recorder.wrap(
      last,
      takesName(bare(last)) ? sequence([assign(slot, ZERO), ORIGINAL]) : assign(slot, original),
      { loose: true },
    );
  }
  const decides = captured === 1 && kind !== 'unwrap' && kind !== 'unreachable';
  for (const arg of args.slice(0, captured)) {
    // Our own functions are handed these values as arguments, so they need no slot.
    if (deep) capture(recorder, arg, { scope: path.scope, store: upgraded, decides, loose: true });
    else recorder.term(bare(arg), 'other');
  }
  return recorder;
}

/** Lets go of the values, and then of the site, which comes first in `names`. */
function releaseOf(names: string[]): Code[] {
  return [...assignAll(names.slice(1), name(names[0] as string)), assign(names.slice(0, 1), ZERO)];
}

/** Fills the call up to its two arguments, so that the site is always the third. */
function padded(node: Call, extra: Code[]): Code[] {
  const missing: Code[] = [{ is: 'undefined' }, string('')];
  return [...missing.slice(node.arguments.length), ...extra];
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
