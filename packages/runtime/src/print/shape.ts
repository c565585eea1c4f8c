// What there is to see in an object of a built-in class, beyond its properties.
import { orUndefined, lineage, nameOfPrototype, peek } from '../base/reflect.js';

interface Shape {
  /** Stands for the whole object. */
  text?: string;
  /** The one value that the object holds, as in `URL('https://example.com/')`. */
  inner?: unknown;
  /** Elements to read by index. */
  list?: object;
  /** A new iterator over keys and values. */
  entries?: Iterable<[unknown, unknown]>;
  size?: number;
  /** The built-in class that the object belongs to. */
  base?: string;
}

const BUILT_IN =
  /^(Map|Set|Headers|URLSearchParams|FormData|TypedArray|(Shared)?ArrayBuffer|DataView|Date|RegExp|URL|Error|DOMException|Number|String|Boolean|BigInt|Symbol|Element|CharacterData|Document|Promise|Weak(Map|Set|Ref))$/;

/** Empty for an ordinary object, and for one whose class only shares the name of a built-in one. */
export function shapeOf(value: object): Shape {
  if (Array.isArray(value)) return { list: value, size: value.length };
  const prototype = lineage(value).find((link) => BUILT_IN.test(nameOfPrototype(link)));
  return (prototype && orUndefined(() => builtInShape(value, prototype))) ?? {};
}

/** Uses the members of the built-in class itself, not what a subclass puts in their place. */
function builtInShape(value: object, prototype: object): Shape | undefined {
  const base = nameOfPrototype(prototype);
  const get = <Type>(key: string): Type => Reflect.get(prototype, key, value) as Type;
  const call = <Type>(key: string): Type => get<() => Type>(key).call(value);
  if (/Promise|Weak|Document/.test(base)) return { text: `[${base}]` };
  if (base === 'Date')
    return { text: orUndefined(() => call<string>('toISOString')) ?? call('toString') };
  if (base === 'RegExp') return { text: `/${get<string>('source')}/${get<string>('flags')}` };
  if (base === 'Element') return { text: get('outerHTML') };
  if (base === 'TypedArray') return { base, list: value, size: get('length') };
  if (/Buffer|DataView/.test(base)) {
    return shapeOf(
      new Uint8Array(get<ArrayBuffer>('buffer') ?? value, get('byteOffset'), get('byteLength')),
    );
  }
  if ('entries' in prototype) return { base, entries: call('entries'), size: get('size') };
  const inner =
    base === 'Error'
      ? peek(value, 'message')
      : (get('href') ?? get('message') ?? get('data') ?? call('valueOf'));
  return inner === value ? undefined : { base, inner };
}

/** The keys of the properties to print, after the elements that the shape accounts for. */
export function shownKeys(value: object, { list, size, base }: Shape): PropertyKey[] {
  // Listing the keys of a longer array, to find those that are no index, costs too much.
  const longList = 1000;
  return (list && (size as number) > longList ? [] : Reflect.ownKeys(value)).filter((key) => {
    // Built-in classes written in JavaScript keep their state under symbols. Even the descriptor
    // of a stack has it formatted, which calls the error's getters.
    if ((base ? /^(\d+|Symbol.*|stack)$/ : list && /^\d+$/)?.test(String(key))) return false;
    const hidden = base && /^(cause|errors)$/.test(key as string);
    return hidden || Object.getOwnPropertyDescriptor(value, key)?.enumerable;
  });
}

/** The first `count` items. */
export function take<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}
