import type { Settings } from '../model/settings.js';
import { cutLines, cutText, indent, more, shorten } from './cut.js';
import { escapeString, escapeText } from './escape.js';
import { isMasked, MASK, maskText } from './redact.js';
import { orUndefined, classNames, isObjectOrFunction, peek } from '../base/reflect.js';
import { shapeOf, shownKeys, take } from './shape.js';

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
  return orUndefined(() => {
    const [name = 'Object'] = classNames(value);
    if (/^Object$|Function$/.test(name)) return undefined;
    const { size, text } = shapeOf(value);
    return escapeText(
      /^(RegExp|Date)$/.test(name)
        ? (text as string)
        : withSize && size !== undefined
          ? `${name}(${size})`
          : name,
    );
  });
}

function printToDepth(root: unknown, maxDepth: number, settings: Settings): string {
  const { items, length, lines } = settings.limits;
  // Depth and items alone would let a graph that shares its nodes take exponential time.
  let budget = Math.min(lines * items, 20_000);

  // Masked before it is cut, or the cut could hide what marks a secret as one.
  const clean = (text: string, escape = escapeText): string =>
    cutText(
      maskText(text.slice(0, length + 1000), settings) + text.slice(length + 1000),
      length,
      escape,
    );

  const show = (value: unknown, ancestors: object[], key?: unknown): string =>
    orUndefined(() => {
      if (isMasked(key, value, settings)) return MASK;
      if (typeof value === 'string') return clean(value, (text) => `'${escapeString(text)}'`);
      if (typeof value === 'bigint') return clean(`${value}n`);
      if (typeof value === 'function')
        return `[Function: ${clean((peek(value, 'name') as string) || '(anonymous)')}]`;
      if (!isObjectOrFunction(value)) return Object.is(value, -0) ? '-0' : clean(String(value));
      return ancestors.includes(value) ? '[Circular]' : showObject(value, [...ancestors, value]);
    }) ?? '[unreadable]';

  const showObject = (value: object, path: object[]): string => {
    const child = (inner: unknown, key?: unknown): string => show(inner, path, key);
    const property = (holder: object, key: PropertyKey): string => {
      const found = Object.getOwnPropertyDescriptor(holder, key);
      return !found ? '<empty>' : found.get ? '[Getter]' : child(found.value, key);
    };
    const depth = maxDepth - path.length;
    const shape = shapeOf(value);
    const { text, inner, list, entries, size, base } = shape;
    const custom =
      text ?? (!base && depth >= 0 && budget-- > 0 && inspectItself(value, depth, child));
    if (custom && custom !== value)
      return typeof custom === 'string' ? clean(custom) : child(custom);

    const [className = '[Object: null prototype]'] = classNames(value);
    const detail = inner === undefined ? size : child(inner);
    const name = /^(Object|Array)$/.test(className)
      ? ''
      : clean(className) + (detail === undefined ? '' : `(${detail})`);
    const keys = shownKeys(value, shape);
    budget -= keys.length / 100;
    // More than the budget can print, so the loop below never runs out of them.
    const pairs = entries ? take(entries, budget + 1) : [];
    const elements = size ?? pairs.length;
    const count = elements + keys.length;
    if (inner !== undefined && !count) return name;

    const part = (at: number): string => {
      const key = keys[at - elements];
      if (key !== undefined) {
        const plain = typeof key === 'string' && /^[a-z_$][\w$]{0,99}$/i.test(key);
        return `${plain ? key : child(key)}: ${property(value, key)}`;
      }
      if (list) return property(list, at);
      const [left, right] = pairs[at] as unknown[];
      return child(left) + (base === 'Set' ? '' : ` => ${child(right, left)}`);
    };
    const parts: string[] = [];
    while (parts.length < Math.min(count, items) && depth >= 0 && budget-- > 0)
      parts.push(part(parts.length));
    if (parts.length < count) parts.push(more(count - parts.length));

    const wrap = (body: string): string =>
      `${name && `${name} `}${list ? `[${body}]` : `{${body}}`}`;
    const row = wrap(list || !count ? parts.join(', ') : ` ${parts.join(', ')} `);
    // The margin stands in for the indent, and for a key that may come before.
    const fits = !row.includes('\n') && row.length + path.length * 8 < settings.width;
    return fits || !count ? row : wrap(`\n${indent(parts.join(',\n'))}\n`);
  };

  return show(root, []);
}

/** What an object's `util.inspect.custom` method gives, if it has one that works. */
function inspectItself(value: object, depth: number, show: (value: unknown) => string): unknown {
  const method = peek(value, Symbol.for('nodejs.util.inspect.custom')) as
    ((...args: unknown[]) => unknown) | undefined;
  return orUndefined(() =>
    method?.call(value, depth, { depth, colors: false, stylize: String }, show),
  );
}
