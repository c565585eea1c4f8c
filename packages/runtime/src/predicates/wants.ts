// The types of what is wanted. They follow from the type of what was got, and never widen it.

/** Values that are wanted as they are, and not property by property. */
type Whole = ((...args: never[]) => unknown) | Date | RegExp | ArrayBufferView | Promise<unknown>;

type Frozen<Value> = Value extends Whole
  ? Value
  : Value extends ReadonlyMap<infer Key, infer Item>
    ? ReadonlyMap<Key, Frozen<Item>>
    : Value extends ReadonlySet<infer Item>
      ? ReadonlySet<Frozen<Item>>
      : Value extends object
        ? { readonly [Key in keyof Value]: Frozen<Value[Key]> }
        : Value;

type Optional<Value> = Value extends Whole
  ? Value
  : Value extends ReadonlyMap<infer Key, infer Item>
    ? ReadonlyMap<Key, Optional<Item>>
    : Value extends ReadonlySet<infer Item>
      ? ReadonlySet<Optional<Item>>
      : Value extends readonly (infer Item)[]
        ? readonly Optional<Item>[]
        : Value extends object
          ? { readonly [Key in keyof Value]?: Optional<Value[Key]> }
          : Value;

/**
 * Adds nothing once `Value` is known. Before that, it is the only form in which the compiler can
 * tell a `where` inside an object literal the type of its place.
 */
type Places<Value> = { [Key in keyof Value]: NoInfer<Value[Key]> | Places<Value[Key] & {}> } & ([
  Value,
] extends [unknown]
  ? never
  : unknown);

/** A `Value`, which may be read-only at any depth. */
export type Want<Value> = NoInfer<Value | Frozen<Value>> | Places<Value>;

/** A `Value` that may lack properties at any depth. */
export type Part<Value> = NoInfer<Value | Optional<Value>> | Places<Value>;
