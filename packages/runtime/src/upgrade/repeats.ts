// Takes out of an addition what the runner's output, or the source itself, has said already.
import { isObject } from '../base/realms.js';
import { peek } from '../base/reflect.js';
import { isThenable } from '../base/thenable.js';
import type { DiagramValue, Failure } from '../model/failure.js';
import type { FailedTest } from '../model/scope.js';
import { COLOUR } from '../report/causes/fact.js';
import { isInTitle, isKnown } from '../report/causes/known-values.js';
import type { RunnerOutput } from '../report/failure/build.js';
import type { Site } from '../site/decode.js';
import { flatten, isRead, type Term, wasSkipped } from '../site/term.js';
import { isKind } from '../value/type-of.js';
import { lineIn } from './origin.js';

/** How Chai and Vitest write a value that they have cut short. */
const CUT_SHORT = /…\(\d+\)|\[ Array\(\d+\) \]|\{ Object \(/;

/** The lines that a code frame has above that of the error. */
const QUOTED_ABOVE = 2;

export function withoutRepeats(
  draft: Failure,
  site: Site,
  error: unknown,
  output: RunnerOutput,
): Failure {
  const terms = flatten(site.roots);
  const threw = argumentThrew(site);
  const isLeftToDiff = (shown: string): boolean => output.hasDiff && /\n|…/.test(shown);
  const isNews = ({ at, source, shown, remark }: DiagramValue): boolean => {
    const term = terms.find((one) => one.anchor === at && one.source === source);
    if (term?.state !== 'known') return true;
    // A label such as `Array(1)` only stands in for what the causes show, unless it is the value.
    if (remark) return isKind(term.value, 'Date', 'RegExp');
    if (typeof term.value === 'function' || isMatcher(term)) return false;
    if (threw) return true;
    if (
      isLeftToDiff(shown) ||
      isConstant(term) ||
      (mayBeOfRow(term, site) && isInTitle(shown, output))
    )
      return false;
    return term.parent ? !followsFromArgument(term) : isObject(term.value) && isCutShort(error);
  };
  const values = draft.values.filter(isNews);
  const inDiagram = values.map(({ shown }) => shown).join('\n');
  const variables = draft.variables.filter(
    ({ shown }) =>
      !isInTitle(shown, output) &&
      !isLeftToDiff(shown) &&
      !(/^[[{]/.test(shown) && isKnown(shown, output, inDiagram)),
  );
  return { ...draft, values, variables };
}

/** Any other value is in the title only by chance. */
function mayBeOfRow(term: Term, { inHelper, variables }: Site): boolean {
  let start = term;
  while (isRead(start) && start.operands[0]) start = start.operands[0];
  return variables.some(([name]) => name === start.source) || (term.kind === 'name' && !inHelper);
}

/** As `'x'.repeat(26)`, which is the same in every run. */
function isConstant({ kind, operands, value }: Term): boolean {
  if (kind === 'literal') return !isObject(value);
  const isPure =
    kind === 'operator' || (kind === 'method' && typeof operands[0]?.value === 'string');
  return isPure && operands.every(isConstant);
}

/** Then the library has seen no value, and the error is not its own. */
export function argumentThrew({ roots }: Site): boolean {
  return roots.some(wasSkipped);
}

/** `expect.any(Function)` and the like print as they are typed. */
function isMatcher({ kind, source }: Term): boolean {
  return kind === 'method' && /^expect\.[\w.]+\(/.test(source);
}

/** Whether whoever sees the whole argument knows this part of it. */
function followsFromArgument(part: Term): boolean {
  const { value, parent } = part;
  let argument = part;
  while (argument.parent) argument = argument.parent;
  if (typeof value === 'string' && isJoined(argument)) return argument.value.includes(value);
  if (parent !== argument) return false;
  const isJson = argument.kind === 'method' && /^JSON\.parse\([^,]*$/.test(argument.source);
  return isJson || (argument.name === '!' && typeof value === 'boolean');
}

function isJoined(term: Term): term is Term & { value: string } {
  const isTemplate = term.kind === 'other' && term.source.startsWith('`');
  return typeof term.value === 'string' && (term.name === '+' || isTemplate);
}

/** Whether the library shows a value only in part, and in no diff. */
function isCutShort(error: unknown): boolean {
  if (!isObject(error)) return false;
  const message = String(peek(error, 'message'));
  return !hasDiff(error) && CUT_SHORT.test(message);
}

function hasDiff(error: object): boolean {
  // Vitest puts the diffs of a mock's calls into the message.
  return (
    /^[-+] /m.test(messageOf(error)) ||
    (peek(error, 'showDiff') === true && isObject(peek(error, 'expected')))
  );
}

function messageOf(error: unknown): string {
  const texts = isObject(error) ? [peek(error, 'message'), peek(error, 'diff')] : [error];
  return texts
    .filter((text) => typeof text === 'string')
    .join('\n')
    .replace(COLOUR, '');
}

/** What the runner prints of the failure of the assertion at `site`. */
export function runnerOutput(error: unknown, test: FailedTest, site?: Site): RunnerOutput {
  const tested = site?.roots.find(({ state }) => state === 'known')?.value;
  const hasParts =
    typeof tested === 'string' ? tested.includes('\n') : isObject(tested) && !isThenable(tested);
  const line = site && ((test.hasSourceLines && lineIn(error, site)) || site.line);
  return {
    title: test.scope.name ?? '',
    message: messageOf(error),
    hasDiff: hasParts && isObject(error) && hasDiff(error),
    firstQuotedLine: line && test.printsCodeFrame ? line - QUOTED_ABOVE : Infinity,
  };
}
