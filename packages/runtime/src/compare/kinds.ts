// What the instances of a class are made of, worked out once for each prototype.
import { lineage, nameOfPrototype, peek } from '../base/reflect.js';
import { builtInName, classSource, prototypeOf } from '../base/realms.js';

export type Kind =
  /** An object literal or an object without a prototype. */
  | 'plain'
  | 'instance'
  /** An instance with `#private` state. */
  | 'private'
  /** An object of the platform, or one that presents itself so with `Symbol.toStringTag`. */
  | 'host'
  /** Has state that nothing can read. */
  | 'sealed'
  | 'Array'
  | 'Map'
  | 'Set'
  | 'Date'
  | 'RegExp'
  | 'Error'
  | 'URL'
  | 'boxed'
  | 'bytes'
  | 'typed'
  /** Names with values: `Headers`, `URLSearchParams`, `FormData`. */
  | 'fields';

export interface Shape {
  kind: Kind;
  /** The same for a built-in class of any realm. */
  identity: unknown;
  hasEquals: boolean;
  /** The public getters of a class with private state. */
  getters: string[];
}

const BUILT_IN: [RegExp, Kind?][] = [
  [/^(Array|Map|Set|Date|RegExp|Error|URL)$/],
  [/^(Number|String|Boolean|BigInt|Symbol)$/, 'boxed'],
  [/^(ArrayBuffer|SharedArrayBuffer|DataView|Uint8Array)$/, 'bytes'],
  [/^TypedArray$/, 'typed'],
  [/^(Promise|Weak(Map|Set|Ref)|FinalizationRegistry)$/, 'sealed'],
  [/^(Headers|URLSearchParams|FormData)$/, 'fields'],
];

/** `this.#name`, or the WeakMap that compilers and older code use in its place. */
const PRIVATE_STATE = /\.#[\p{ID_Start}_$]|(\.[gs]et|[pP]rivate\w+)\)?\(([\w$]+, ?)?this ?[,)]/u;

const PLAIN: Shape = { kind: 'plain', identity: 'Object', hasEquals: false, getters: [] };
const BARE: Shape = { kind: 'plain', identity: null, hasEquals: false, getters: [] };
const ARRAY: Shape = { kind: 'Array', identity: 'Array', hasEquals: false, getters: [] };
const shapes = /* @__PURE__ */ new WeakMap<object, Shape>();

export function shapeOf(value: object): Shape {
  const prototype = prototypeOf(value);
  if (prototype === Object.prototype) return PLAIN;
  if (prototype === Array.prototype) return ARRAY;
  if (prototype === null) return BARE;
  let shape = shapes.get(prototype);
  if (!shape) shapes.set(prototype, (shape = examine(prototype)));
  return shape;
}

export function isKind(value: unknown, ...kinds: Kind[]): boolean {
  return typeof value === 'object' && value !== null && kinds.includes(shapeOf(value).kind);
}

function examine(prototype: object): Shape {
  const name = builtInName(prototype);
  if (name === 'Object') return PLAIN;
  const chain = lineage(prototype).filter((link) => builtInName(link) !== 'Object');
  const kind = builtInKind(chain) ?? customKind(chain);
  const hasEquals = typeof peek(prototype, 'equals') === 'function';
  const getters = (kind === 'private' ? chain : []).flatMap((link) =>
    Object.entries(Object.getOwnPropertyDescriptors(link))
      .filter(([, descriptor]) => 'get' in descriptor)
      .map(([key]) => key),
  );
  return {
    kind,
    // Under the fake timers of Vitest, Jest and Sinon, `new Date()` makes an instance of a subclass.
    identity:
      kind === 'Date' && nameOfPrototype(prototype) === 'ClockDate' ? kind : (name ?? prototype),
    // Buffer has one, but bytes make the better diff.
    hasEquals: hasEquals && kind !== 'bytes',
    getters: [...new Set(getters)],
  };
}

function builtInKind(chain: object[]): Kind | undefined {
  for (const link of chain) {
    // Node writes the web's classes in JavaScript, so only their tags tell.
    const tag = tagOf(link);
    const name = builtInName(link) ?? (/^(URL|Headers|FormData)/.test(tag) ? tag : '');
    const match = BUILT_IN.find(([names]) => names.test(name));
    if (match) return match[1] ?? (name as Kind);
  }
  return undefined;
}

function customKind(chain: object[]): Kind {
  const has = (key: PropertyKey): boolean => chain.some((link) => Object.hasOwn(link, key));
  if (has(Symbol.toStringTag) && has('next')) return 'sealed';
  if (has(Symbol.toStringTag) || has('isEqualNode')) return 'host';
  return chain.some((link) => PRIVATE_STATE.test(classSource(link))) ? 'private' : 'instance';
}

function tagOf(prototype: object): string {
  const tag = peek(prototype, Symbol.toStringTag);
  return typeof tag === 'string' ? tag : '';
}
