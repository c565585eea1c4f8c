// Turns one failed evaluation into plain data. Values are printed here, before they can change.
import type { Entry } from '../base/entry.js';
import { orUndefined } from '../base/reflect.js';
import { isThenable } from '../base/thenable.js';
import type { Note } from '../check/notes.js';
import { decisiveTerms } from '../explain/decisive.js';
import { explain } from '../explain/explain.js';
import type { DiagramValue, Explanation, Failure } from '../model/failure.js';
import type { Settings } from '../model/settings.js';
import { shorten } from '../print/cut.js';
import { print } from '../print/print.js';
import { isMasked, MASK } from '../print/redact.js';
import { currentSettings } from '../scope/current-settings.js';
import { currentTest, scopeChain } from '../scope/scope.js';
import { decodeSite, type Site } from '../site/decode.js';
import { flatten, type Term } from '../site/term.js';
import { decidingRun } from './callback.js';
import { findSecrets } from './secrets.js';
import { diagramValues } from './values.js';

/** What a failed call knows. */
export interface Evaluation {
  kind: Failure['kind'];
  /** The condition's value; got and want for a comparison. */
  results: unknown[];
  message?: unknown;
  site: unknown;
  slots: unknown[];
  /** The note of the last predicate, for a call that was not transformed. */
  note?: Note | undefined;
  threw?: true;
}

const NOT_TRANSFORMED = `This call was not transformed. To see its values, set up one of:
  checkmust/vitest, checkmust/babel, checkmust/typescript (ts-patch)
  checkmust/unplugin, node --import checkmust/register (both work with TypeScript 7)`;

export function buildFailure(evaluation: Evaluation, entry: Entry): Failure {
  const settings = currentSettings();
  const scopes = scopeChain().reverse();
  const site = decodeSite(evaluation.site, evaluation.slots, evaluation.results);
  const failure: Failure = {
    kind: site && site.kind !== 'upgraded' ? site.kind : evaluation.kind,
    tag: site?.tag ?? '',
    file: site?.file ?? '',
    line: site?.line ?? 0,
    column: site?.column ?? 0,
    source: site?.text.slice(site.roots[0]?.start, site.roots.at(-1)?.end ?? 0) ?? '',
    text: site?.text ?? '',
    values: [],
    path: scopes.flatMap((scope) => scope.name ?? []),
    variables: [],
    context: [],
    explanations: [],
  };
  if (evaluation.threw) failure.threw = true;
  if (!site?.textOnly) {
    if (site) addValues(failure, site, settings);
    else addWhatIsKnown(failure, evaluation, settings);
    // After the values, whose secrets a row may hold too.
    failure.context = scopes.flatMap((scope) => scope.describe?.(settings) ?? []);
  }
  if (evaluation.results.length === 1 && isThenable(evaluation.results[0])) {
    failure.explanations.unshift({ text: 'The condition is a promise. Add await.' });
  }

  // After the values, which a message function might change.
  const message = messageOf(evaluation.message, settings);
  if (message) failure.message = message;
  const caller = site?.inHelper && currentTest()?.calledFrom(entry);
  if (caller) failure.context.push(caller);
  return failure;
}

function addValues(failure: Failure, site: Site, settings: Settings): void {
  findSecrets(site.roots, settings);
  const truth = failure.threw || failure.kind === 'unreachable' ? undefined : false;
  failure.values = examine(site.roots, truth, site.text, failure, settings);
  failure.variables = site.variables.map(([source, value]) => ({
    source,
    shown: isMasked(source, value, settings) ? MASK : print(value, settings),
  }));
}

/** Adds the explanations of some terms to `failure`, and returns their values. */
function examine(
  roots: Term[],
  truth: boolean | undefined,
  text: string,
  failure: Failure,
  settings: Settings,
): DiagramValue[] {
  const [root] = roots;
  const decides = root && roots.length === 1 && truth !== undefined;
  const decisive = decides ? decisiveTerms(root, truth) : new Set<Term>();
  const explained = new Set<Term>();
  for (const term of flatten(roots)) {
    if (term.state !== 'known') continue;

    const reason = explain(term, settings, decisive.has(term));
    if (reason) {
      // Among several predicates, each explanation names its call.
      const isOneOfMany = term.note && [...decisive].some((other) => other !== term && other.note);
      failure.explanations.push({
        text: isOneOfMany ? `${shorten(term.source, 60)}:\n${reason}` : reason,
      });
      explained.add(term);
    }
    const run = decisive.has(term) && decidingRun(term, settings);
    if (!run) continue;
    const explanation: Explanation = { text: run.title };
    failure.explanations.push(explanation);
    const { start, end, value } = run.result;
    const values = examine([run.result], !!value, text, failure, settings);
    explanation.diagram = {
      text: text.slice(start, end),
      values: values.map((shown) => ({ ...shown, at: shown.at - start })),
    };
  }
  return diagramValues(roots, settings, explained, failure.threw);
}

function addWhatIsKnown(failure: Failure, evaluation: Evaluation, settings: Settings): void {
  const { results, note } = evaluation;
  const [value] = results;
  if (failure.kind === 'unwrap' || (failure.kind === 'unreachable' && value !== undefined)) {
    failure.explanations.push({ text: `The value is ${print(value, settings)}.` });
  }
  const text = orUndefined(() => note?.explain([], settings));
  if (text) failure.explanations.push({ text });
  failure.explanations.push({ text: NOT_TRANSFORMED });
}

/** A number is no message: it is the index that `forEach(must)` passes. */
function messageOf(message: unknown, settings: Settings): string | undefined {
  let text = message;
  try {
    if (typeof message === 'function') text = (message as () => unknown)();
  } catch (error) {
    return `(the message function threw ${print(error, settings)})`;
  }
  if (typeof text === 'string' || text === undefined) return text;
  return typeof message === 'number' ? undefined : print(text, settings);
}
