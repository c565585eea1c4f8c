// Warns, from a test, of a check that passed although its value shows that it checked nothing. The
// planner's flags say what to look for, so a site without them is never suspected.
import { orUndefined } from '../base/reflect.js';
import type { Scope } from '../model/scope.js';
import { escapeText } from '../print/escape.js';
import { TEXT } from '../report/profiles.js';
import { scopeChain } from '../scope/scope.js';
import { isSite } from '../site/head.js';
import {
  MAY_BE_FUNCTION,
  MAY_BE_INDEX,
  MAY_BE_LIST,
  MAY_BE_WANT,
  SUSPECT_FAILS,
} from '../site/flags.js';
import type { Place } from '../site/place.js';
import { SUSPICIONS } from '../site/suspicions.js';
import { errorFor, failSoftly } from './fail.js';

/** Tests may replace the console's methods. */
const warn = /* @__PURE__ */ (() => console.warn.bind(console))();
const warned = /* @__PURE__ */ new Set<string>();

/** For `state.suspect`. */
export function suspectCondition(condition: unknown, message: unknown, site: unknown): void {
  // A revoked proxy passes, but throws on being asked.
  const isList = orUndefined(() => Array.isArray(condition));
  const type = typeof condition;
  const hasWant =
    typeof message === 'number' || typeof message === 'bigint' || typeof message === 'boolean';
  if (!isList && !hasWant && type !== 'number' && type !== 'function') return;
  if (condition === true || !isSite(site)) return;

  const [, flags = '', , file = '', line, column] = site.split(';', 6);
  const reason =
    (isList && flags.includes(MAY_BE_LIST) && SUSPICIONS.list) ||
    (type === 'number' && flags.includes(MAY_BE_INDEX) && SUSPICIONS.index) ||
    (flags.includes(MAY_BE_FUNCTION) && isUncalled(condition) && SUSPICIONS.uncalled) ||
    (hasWant && flags.includes(MAY_BE_WANT) && SUSPICIONS.want);
  if (!reason) return;
  const place = { file: decodeURIComponent(file), line: Number(line), column: Number(column) };
  suspect(reason, { flags, ...place });
}

const MAY_RETURN_VALUE = /\breturn\b|=>\s*[^\s{]|\[native code\]/;
const BUILT_IN_QUESTION =
  /^function (has|includes|some|every|test|(start|end)sWith|is(Array|NaN|Finite|Integer))\(\) \{\s*\[native/;

/**
 * A function that needs arguments or `new`, or that returns nothing, is named to see that it exists.
 * The language's own methods that answer yes or no exist everywhere, so those were meant to be called.
 */
function isUncalled(value: unknown): boolean {
  if (typeof value !== 'function') return false;
  const text = Function.prototype.toString.call(value);
  if (BUILT_IN_QUESTION.test(text)) return true;
  const isCallable = orUndefined(() => value.length === 0 && !/^[A-Z]/.test(value.name));
  return !!isCallable && MAY_RETURN_VALUE.test(text);
}

export function suspect(
  reason: string,
  { flags, file, line, column }: Omit<Place, 'text' | 'sources'>,
): void {
  if (!scopeChain().some(isRunningTest)) return;
  if (flags.includes(SUSPECT_FAILS)) {
    const call = { message: reason, site: undefined, slots: [], reason: () => undefined };
    const place = { file, line, column };
    const evaluation = {
      kind: 'check' as const,
      results: [],
      needsNoSite: true as const,
      place,
      ...call,
    };
    return failSoftly(() => errorFor(evaluation, suspect, TEXT));
  }
  const warning = `checkmust: ${escapeText(file)}:${line}:${column}: ${reason}`;
  if (!warned.has(warning)) warn(warning);
  warned.add(warning);
}

function isRunningTest({ test }: Scope): boolean {
  return !!test && !test.ended;
}
