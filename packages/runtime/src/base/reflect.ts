// Looks at objects through their descriptors, so that no getter runs. Classes are known by name,
// which also works for those of another realm. Any of this may throw on a proxy.

export function isObjectOrFunction(value: unknown): value is object {
  return Object(value) === value;
}

/** What `fn` returns, or `undefined` when it throws. */
export function orUndefined<Result>(fn: () => Result): Result | undefined {
  try {
    return fn();
  } catch {
    return undefined;
  }
}

/** The object, then its prototypes. Bounded, since a proxy can make the chain endless. */
export function lineage(value: object): object[] {
  const chain: object[] = [];
  for (let link: object | null = value; link && chain.length < 30;) {
    chain.push(link);
    link = Object.getPrototypeOf(link) as object | null;
  }
  return chain;
}

function ownValue(holder: unknown, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(Object(holder), key)?.value;
}

/** A data property, own or inherited. */
export function peek(value: object, key: PropertyKey): unknown {
  return lineage(value)
    .map((link) => ownValue(link, key))
    .find((found) => found !== undefined);
}

/** The name of the class whose prototype this is, or nothing. */
export function nameOfPrototype(prototype: object): string {
  const name =
    ownValue(ownValue(prototype, 'constructor'), 'name') ?? ownValue(prototype, Symbol.toStringTag);
  return typeof name === 'string' ? name : '';
}

/** The names of an object's class and of those that it extends. */
export function classNames(value: object): string[] {
  return lineage(value).slice(1).map(nameOfPrototype).filter(Boolean);
}

/** A member as the class that introduced it has it, whatever a subclass puts in its place. */
export function readOriginal<Value extends object, Key extends keyof Value>(
  value: Value,
  key: Key,
): Value[Key] {
  const classes = lineage(value).slice(1, -1);
  const original = classes.findLast((prototype) => Object.hasOwn(prototype, key));
  return (original && Reflect.get(original, key, value)) as Value[Key];
}
