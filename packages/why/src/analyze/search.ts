// Finds what a question names: a function, or the places that had a value.
import { escapeString } from '../../../runtime/src/print/escape.js';
import type { CallId, FunctionId, StepId, ValueId } from '../trace/format.js';
import { best, type TraceIndex } from './trace-index.js';

/** The functions of a name. `add` also finds `Cart.add`, and case counts only if it tells some apart. */
export function functionsNamed(index: TraceIndex, wanted: string): FunctionId[] {
  const tests: ((name: string) => boolean)[] = [
    (name) => name === wanted,
    (name) =>
      name.split(/[. ]#?/).at(-1) === wanted.replace(/^#/, '') || name.endsWith(` ${wanted}`),
    (name) => name.toLowerCase().includes(wanted.toLowerCase()),
  ];
  const ids = [...index.trace.functions.keys()];
  const found = tests.map((test) => ids.filter((id) => test(index.function(id).name)));
  return found.find((matches) => matches.length > 0) ?? [];
}

/** The innermost function around a line, in each file whose path ends with `path`. */
export function functionsAt(index: TraceIndex, path: string, line: number): FunctionId[] {
  const { files, functions, root } = index.trace;
  const ending = `/${path.replaceAll('\\', '/').replace(/^\.?\//, '')}`;
  return files.flatMap((file, fileId) => {
    if (!`/${root.replaceAll('\\', '/')}/${file.path}`.endsWith(ending)) return [];
    const around = [...functions.entries()].filter(
      ([, at]) => at.file === fileId && at.line <= line && line <= at.endLine,
    );
    return best(around, ([, { start, end }]) => start - end)?.[0] ?? [];
  });
}

/** A value that had the text, as an argument of a call or at one of its steps. */
export interface Appearance {
  call: CallId;
  step?: StepId;
  /** The parameter or the expression, and then the way to the part that had the text. */
  name: string;
  value: ValueId;
}

/**
 * Where a value appeared, in order, and once for each place in the source. A text that is a whole
 * value finds that value, so `5` does not find `15`. Any other finds the strings that contain it.
 */
export function appearancesOf(index: TraceIndex, text: string): Appearance[] {
  const { values, calls, steps } = index.trace;
  const bare = text.replace(/^(['"`])(.*)\1$/s, '$2');
  const forms = [bare, escapeString(bare)];
  const isWord = bare === text && /^(-?[\d.]+n?|true|false|null|undefined|NaN)$/.test(text);
  const matches = values.map((value) =>
    isWord
      ? value.text === text || value.text === `'${text}'`
      : value.type !== 'secret' &&
        value.type !== 'function' &&
        forms.some((form) => (form ? value.text.includes(form) : value.text === "''")),
  );
  const holds: boolean[] = [];
  values.forEach(({ parts = [] }, id) =>
    holds.push(!!matches[id] || parts.some(([, part]) => holds[part])),
  );

  const inside = (name: string, value: ValueId): { name: string; value: ValueId } => {
    const { parts = [] } = index.value(value);
    const at = matches[value] ? -1 : parts.findIndex(([, part]) => holds[part]);
    const part = parts[at];
    if (!part) return { name, value };
    const [key, inner] = part;
    if (typeof key === 'number') return inside(`${name}.get(${index.value(key).text})`, inner);
    return inside(
      name + (key !== null && /^[#\w$]+$/.test(key) ? `.${key}` : `[${key ?? at}]`),
      inner,
    );
  };

  const found = new Map<string, Appearance & { time: number }>();
  calls.forEach((call, id) => {
    call.arguments.forEach((value, at) => {
      const place = `${call.function} ${at}`;
      if (!holds[value] || found.has(place)) return;
      const name = index.functionOf(id).parameters[at] ?? '';
      found.set(place, { call: id, time: call.start - 0.5, ...inside(name, value) });
    });
  });
  steps.forEach(({ call, site, value }, step) => {
    if (value === undefined || !holds[value] || found.has(`${site}`)) return;
    const name = index.site(site).kind === 'return' ? 'result' : index.sourceOf(index.site(site));
    found.set(`${site}`, { call, step, time: step, ...inside(name, value) });
  });
  return [...found.values()].sort((a, b) => a.time - b.time);
}
