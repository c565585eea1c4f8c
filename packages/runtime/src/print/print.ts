import type { Settings } from '../settings.js';
import { cutLines, cutText, indent, more, shorten } from './cut.js';
import { escapeString, escapeText } from './escape.js';
import { isMasked, MASK, maskText } from './redact.js';
import { attempt, classNames, isObject, peek } from './reflect.js';
import { shapeOf, take } from './shape.js';

/** Listing the keys of a longer array, to find those that are no index, costs too much. */
const LONG_LIST = 1000;

/** A value as text: one line where that fits `settings.width`, otherwise several. */
export function print(value: unknown, settings: Settings): string {
  // Folding the deepest levels keeps the outline of a value, which cutting its end would lose.
  for (let depth = Math.min(settings.limits.depth, 50); ; depth = Math.min(depth - 1, 8)) {
    const text = printToDepth(value, depth, settings);
    const kept = cutLines(text, settings.limits.lines);
    if (kept === text || depth < 2) return kept;
  }
}

/** A value on one line of at most `columns`. */
export function printBrief(value: unknown, settings: Settings, columns: number): string {
  return shorten(print(value, { ...settings, width: Infinity }), columns);
}

/** A name for an object that shows nothing of its contents, or none where it would say nothing. */
export function label(value: object, withSize: boolean): string | undefined {
  return attempt(() => {
    const [name = 'Object'] = classNames(value);
    if (/^(Object|\w*Function)$/.test(name)) return undefined;
    const { size, text } = shapeOf(value);
    if (name === 'RegExp') return escapeText(text as string);
    return escapeText(withSize && size !== undefined ? `${name}(${size})` : name);
  });
}

function printToDepth(root: unknown, maxDepth: number, settings: Settings): string {
  const { items, length, lines } = settings.limits;
  const ancestors: object[] = [];
  // Depth and items alone would let a graph that shares its nodes take exponential time.
  let budget = Math.min(lines * items, 20_000);

  // Masked before it is cut, or the cut could hide what marks a secret as one.
  const free = (text: string, escape = escapeText): string =>
    cutText(
      maskText(text.slice(0, length + 999), settings) + text.slice(length + 999),
      length,
      escape,
    );

  const show = (value: unknown, key?: unknown): string =>
    attempt(() => {
      if (isMasked(key, value, settings)) return MASK;
      if (typeof value === 'string') return free(value, (text) => `'${escapeString(text)}'`);
      if (typeof value === 'bigint') return free(`${value}n`);
      if (!isObject(value)) return Object.is(value, -0) ? '-0' : free(String(value));
      if (ancestors.includes(value)) return '[Circular]';
      ancestors.push(value);
      const text = attempt(() => showObject(value));
      ancestors.pop();
      return text;
    }) ?? '[unreadable]';

  const showProperty = (holder: object, key: PropertyKey): string => {
    const found = Reflect.getOwnPropertyDescriptor(holder, key);
    return !found ? '<empty>' : found.get ? '[Getter]' : show(found.value, key);
  };

  function showObject(value: object): string {
    const levels = maxDepth - ancestors.length;
    if (typeof value === 'function') {
      return `[Function: ${free((peek(value, 'name') as string) || '(anonymous)')}]`;
    }
    const { text, inner, list, entries, size, base } = shapeOf(value);
    if (text) return free(text);
    if (!(list || base) && levels >= 0 && budget > 0) {
      const custom = inspectItself(value, levels, show);
      if (custom) return typeof custom === 'string' ? free(custom) : show(custom);
    }

    let [name = '[Object: null prototype]'] = classNames(value);
    if (name === 'Object' || name === 'Array') name = '';
    else if (inner !== undefined) name = `${free(name)}(${show(inner)})`;
    else name = free(name) + (size === undefined ? '' : `(${size})`);

    const ownKeys = list && (size as number) > LONG_LIST ? [] : Reflect.ownKeys(value);
    budget -= ownKeys.length / 100;
    const keys = ownKeys.filter((key) =>
      base && /^(cause|errors)$/.test(String(key))
        ? true
        : Reflect.getOwnPropertyDescriptor(value, key)?.enumerable &&
          // Built-in classes that are written in JavaScript keep their state under symbols.
          !(base && typeof key === 'symbol') &&
          !((list || base) && /^\d+$/.test(String(key))),
    );
    // More than the budget can print, so the loop below never runs out of them.
    const pairs = entries ? take(entries, budget + 1) : [];
    const elements = size ?? pairs.length;
    const count = elements + keys.length;
    if (inner !== undefined && !count) return name;

    const parts: string[] = [];
    for (let at = 0; at < count && at < items && levels >= 0 && budget-- > 0; at++) {
      const pair = pairs[at];
      const key = keys[at - elements];
      if (pair)
        parts.push(
          (base === 'Set' ? '' : `${show(pair[0])} => `) + show(pair[1], base !== 'Set' && pair[0]),
        );
      else if (key === undefined) parts.push(showProperty(list as object, at));
      else {
        const plain = typeof key === 'string' && /^[a-z_$][\w$]{0,99}$/i.test(key);
        parts.push(`${plain ? key : show(key)}: ${showProperty(value, key)}`);
      }
    }
    if (parts.length < count) parts.push(more(count - parts.length));

    const [open, close] = list ? '[]' : '{}';
    const head = `${name && `${name} `}${open}`;
    const row = parts.join(', ');
    // The margin stands in for the indent, and for a key that may come before.
    if (
      !row ||
      (!row.includes('\n') && head.length + row.length + ancestors.length * 8 < settings.width)
    ) {
      return head + (list || !row ? row : ` ${row} `) + close;
    }
    return `${head}\n${indent(parts.join(',\n'))}\n${close}`;
  }

  return show(root);
}

/** What an object's `util.inspect.custom` method gives, if it has one that works. */
function inspectItself(value: object, depth: number, show: (value: unknown) => string): unknown {
  const method = peek(value, Symbol.for('nodejs.util.inspect.custom')) as (
    ...args: unknown[]
  ) => unknown;
  const options = { depth, colors: false, stylize: String };
  const custom =
    method && attempt(() => method.call(value, depth, options, (inner: unknown) => show(inner)));
  return custom === value ? undefined : custom;
}
