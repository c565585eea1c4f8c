// A value type says what the instances of some classes hold. The printer, the comparison and the
// fingerprint know only the ways of holding that are listed here, and no class by name.

/** The broad family of a type, for predicates that accept some and not others. */
export type Kind =
  /** An object literal, or an object without a prototype. */
  | 'plain'
  | 'instance'
  /** An object of the platform, or one that presents itself so with `Symbol.toStringTag`. */
  | 'host'
  /** Has state that nothing can read, and so equals only itself. */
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
  | 'fields';

export type Name = string | symbol;

/** What a type may go by to recognise a class. None of it runs the class's code. */
export interface ClassFacts {
  /** The class's prototype and those above it, without `Object.prototype`. */
  prototypes: readonly object[];
  /** Whether the class is or extends one of these classes of the platform, of any realm. */
  isBuiltIn(...names: string[]): boolean;
  /** Whether the class has or inherits this member. */
  has(key: PropertyKey): boolean;
}

export interface ValueType<Value extends object = object> {
  kind: Kind;
  recognises(facts: ClassFacts): boolean;
  /** Where the class does not settle it. An object literal must also have a key that `isMark` and `hasMark` know. */
  fits?(value: object): boolean;
  /** Made by `defineType`. */
  isUsers?: boolean;
  /** Stands for the class, where objects of several classes can be equal, as `'Map'` does. */
  identity?(prototype: object): string | undefined;
  /** Which `equals` method does not decide: any, or the library's own, but not a subclass's. */
  overrulesEquals?: 'any' | 'original';

  // What an instance holds besides its properties. A type has at most one of these.

  /** A primitive that two instances share exactly when they are equal. */
  essence?(value: Value): unknown;
  /** Values in an order, which `anyOrder` may disregard. */
  elements?(value: Value): ArrayLike<unknown>;
  /** Numbers in an order that always counts. */
  numbers?(value: Value): ArrayLike<unknown>;
  bytes?(value: Value): Uint8Array;
  members?(value: Value): ReadonlySet<unknown>;
  entries?(value: Value): ReadonlyMap<unknown, unknown>;
  /** Names with values, where a name may come again. */
  fields?(value: Value): Iterable<[name: unknown, value: unknown]>;
  /** Another value, by which it compares and prints. Only for the types in `library/`. */
  data?(value: Value): unknown;
  /** The platform's own verdict, where it has one. */
  isSame?(got: Value, want: Value): boolean;

  /** For a type whose essence is a number, to which a tolerance applies. */
  measure?(got: Value, want: Value): { gap: number; wanted: number };
  /** The order of the keys counts, where `data` is a Map. */
  isOrdered?: boolean;
  /** The parts of two that are not the same, where printing them whole would not show why. */
  breakDown?(got: Value, want: Value): [got: object, want: object] | undefined;

  // Its properties.

  /** Which of its own enumerable properties count. Default: all. */
  countsKey?(key: Name): boolean;
  /** Properties that count though they are inherited or not enumerable. */
  unlistedKeys?: readonly string[];
  /** Those of them that best tell one instance from another. */
  tellingKeys?: readonly string[];

  // How it prints. Neither may call a getter or a method that a subclass has overridden.

  /** Stands for the whole instance. */
  text?(value: Value): string | undefined;
  /** The one value to show beside the class's name, as in `URL('https://example.com/')`. */
  inner?(value: Value): unknown;

  // Only for the types in `library/`.

  /** What to call it, where the name of its class says nothing. */
  name?(value: Value): string | undefined;
  /** Whether a property of its `data` is worth printing. All are compared. Default: all. */
  prints?: (key: Name, part: unknown) => boolean;
  /** In place of the view of its `data`, where making that would cost too much. */
  view?(value: Value): View;
  /** For an error that has no message of its own to read. */
  message?(value: Value): string;
}

/** What a report may see of an object. */
export interface View {
  /** In place of the name of its class. */
  name?: string | undefined;
  /** Has the properties to show, in place of the object's own. */
  holder?: object;
  /** Stands for the whole object. */
  text?: string;
  /** The one value that the object holds. */
  inner?: unknown;
  /** Elements to read by index. */
  list?: ArrayLike<unknown>;
  /** Makes a new iterator over keys and values. A member of a Set is both. */
  pairs?: () => Iterable<[unknown, unknown]>;
  isSet?: boolean;
  /** How many elements or pairs it has, where it says. */
  size?: number | undefined;
  /** Its symbols, indexes and way of inspecting itself are the platform's business. */
  hasInternals?: boolean;
}

/** For `countsKey`: what the instance holds is all that there is to it. */
export const NO_KEYS = (): boolean => false;
