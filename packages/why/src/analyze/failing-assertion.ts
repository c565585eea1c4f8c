// Which of the test's own statements failed, and which of them led up to it.
import type { CallId, StepId, ValueId } from '../trace/format.js';
import { groupBy, type TraceIndex } from './trace-index.js';

/** One run of one statement in a test or a test's helper. */
interface TestStatement {
  /** The step at which it began. */
  start: StepId;
  steps: StepId[];
}

export interface FailingAssertion {
  /** The step at which the statement that failed began, if the trace has it. */
  step?: StepId;
  /** The value that it was given to judge, as the `total` of `expect(total).toBe(3)`. */
  actual?: ValueId;
  /** The source of that statement, and of those that wrote the variables which it reads. */
  sources: string[];
  /** Whether a call was made for the statement that failed, and not for one that passed. */
  leadsUp(call: CallId): boolean;
  /** The step at which the test's statement began that a call was made for. */
  statementOf(call: CallId): StepId | undefined;
}

export function findFailingAssertion(index: TraceIndex): FailingAssertion {
  const statements = testStatements(index);
  const passed = ({ steps }: TestStatement): boolean =>
    steps.some((step) => index.siteOf(step).kind === 'passed');
  const failed =
    statements.findLast((run) => !passed(run) && isOnStack(index, run.start)) ??
    statements.findLast((run) => !passed(run) && index.siteOf(run.start).asserts);
  const isOfTest = (call: CallId): boolean => index.call(call).phase === 'test';
  if (!failed) return { sources: [], leadsUp: isOfTest, statementOf: () => undefined };

  // Going back from the failure, all counts until an assertion that passed. Before that one, only
  // the statements count that made or used something that the later ones read.
  const leading = new Set<TestStatement>();
  const needed = new Set<string>();
  let pastAPass = false;
  for (const run of statements.slice(0, statements.indexOf(failed) + 1).reverse()) {
    pastAPass ||= passed(run);
    if (passed(run)) continue;
    const written = namesIn(index, run, 'write');
    const read = namesIn(index, run, 'operand');
    if (pastAPass && !(written.length > 0 ? written : read).some((name) => needed.has(name)))
      continue;
    leading.add(run);
    for (const name of written) needed.delete(name);
    for (const name of read) needed.add(name);
  }

  const starts = new Map(statements.map((run) => [run.start, run]));
  const owners: (TestStatement | undefined)[] = [];
  const failedCall = index.step(failed.start).call;
  const around = new Set([failedCall, ...index.callersOf(failedCall)]);
  index.trace.steps.forEach(({ call }, step) => {
    const run = starts.get(step);
    if (!run) return void owners.push(owners.at(-1));
    // A helper or a callback of the test counts as the statement that called it does.
    const { from } = index.call(call);
    owners.push(from !== undefined && !around.has(call) ? owners[from] : run);
  });
  const ownerOf = (call: CallId): TestStatement | undefined =>
    isOfTest(call) ? owners[index.call(call).start] : undefined;
  const writers = namesIn(index, failed, 'operand').flatMap(
    (name) => [...leading].find((run) => namesIn(index, run, 'write').includes(name)) ?? [],
  );
  return {
    step: failed.start,
    actual: judgedValue(index, failed),
    sources: [...new Set([failed, ...writers])].map((run) =>
      index.sourceOf(index.siteOf(run.start)),
    ),
    leadsUp: (call) => leading.has(ownerOf(call) as TestStatement),
    statementOf: (call) => ownerOf(call)?.start,
  };
}

function judgedValue(index: TraceIndex, { start, steps }: TestStatement): ValueId | undefined {
  const statement = index.siteOf(start);
  const source = index.sourceOf(statement);
  const offset = statement.start + (/^[^(]*\(\s*/.exec(source)?.[0].length ?? 0);
  const first = steps.findLast(
    (step) => index.siteOf(step).start === offset && index.step(step).value !== undefined,
  );
  return first === undefined ? undefined : index.step(first).value;
}

function testStatements(index: TraceIndex): TestStatement[] {
  const { steps } = index.trace;
  const inTests = [...steps.keys()].filter((step) => !index.isUnderTest(index.step(step).call));
  const statements: TestStatement[] = [];
  for (const ofCall of groupBy(inTests, (step) => index.step(step).call).values()) {
    let current: TestStatement | undefined;
    for (const step of ofCall) {
      if (index.siteOf(step).kind !== 'statement') current?.steps.push(step);
      else statements.push((current = { start: step, steps: [] }));
    }
  }
  return statements.sort((a, b) => a.start - b.start);
}

/** Whether the innermost frame that the error has in a test lies in this statement. */
function isOnStack(index: TraceIndex, step: StepId): boolean {
  const { failure, files } = index.trace;
  const frame = failure.stack.find(({ file }) => files.some((at) => at.isTest && at.path === file));
  const { file, line, endLine, asserts } = index.siteOf(step);
  if (failure.kind === 'assertion' && !asserts) return false;
  return frame?.file === index.file(file).path && line <= frame.line && frame.line <= endLine;
}

/** The variables at the start of a statement's operands or targets: `cart` for `cart.lines[0]`. */
function namesIn(index: TraceIndex, run: TestStatement, kind: 'operand' | 'write'): string[] {
  return run.steps
    .map((step) => index.siteOf(step))
    .filter((site) => site.kind === kind)
    .flatMap((site) => /^[\w$]+/.exec(index.sourceOf(site)) ?? []);
}
