// Takes out of an addition what the library's message, or the source itself, has said already.
import { isObject } from '../base/realms.js';
import { peek } from '../base/reflect.js';
import type { DiagramValue, Failure } from '../model/failure.js';
import type { Site } from '../site/decode.js';
import { flatten, type Term, wasSkipped } from '../site/term.js';
import { isKind } from '../value/type-of.js';

/** How Chai and Vitest write a value that they have cut short. */
const CUT_SHORT = /…\(\d+\)|\[ Array\(\d+\) \]|\{ Object \(/;

export function withoutRepeats(draft: Failure, site: Site, error: unknown): Failure {
  const terms = flatten(site.roots);
  const threw = argumentThrew(site);
  const isNews = ({ at, source, remark }: DiagramValue): boolean => {
    const term = terms.find((one) => one.anchor === at && one.source === source);
    if (term?.state !== 'known') return true;
    // A label such as `Array(1)` only stands in for what the causes show, unless it is the value.
    if (remark) return isKind(term.value, 'Date', 'RegExp');
    if (typeof term.value === 'function' || isMatcher(term)) return false;
    if (threw) return true;
    return term.parent ? !followsFromArgument(term) : isObject(term.value) && isCutShort(error);
  };
  const values = draft.values.filter(isNews);
  // "not evaluated" alone is not worth a second copy of the line.
  if (values.every(({ shown }) => shown === 'not evaluated'))
    return { ...draft, text: '', values: [] };

  const lastLineEnd = draft.text.indexOf('\n', Math.max(...values.map(({ at }) => at)));
  return {
    ...draft,
    values,
    text: lastLineEnd < 0 ? draft.text : `${draft.text.slice(0, lastLineEnd)} …`,
  };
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
  // Vitest puts the diffs of a mock's calls into the message.
  const hasDiff =
    /^[-+] /m.test(message) ||
    (peek(error, 'showDiff') === true && isObject(peek(error, 'expected')));
  return !hasDiff && CUT_SHORT.test(message);
}
