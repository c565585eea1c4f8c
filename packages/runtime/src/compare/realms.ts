// Jest and `vm` give code its own `Array` and `Error`. A built-in class is known here by its name.

/** A class, which may be abstract. */
export type Class<Instance = unknown> = abstract new (...args: never[]) => Instance;

export function prototypeOf(value: object): object | null {
  return Object.getPrototypeOf(value) as object | null;
}

export function ownValue(holder: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

/** `prototype` and those that it inherits from, nearest first. */
export function chainFrom(prototype: object | null): object[] {
  const chain: object[] = [];
  // A proxy can make the chain endless.
  for (let link = prototype; link && chain.length < 100; link = prototypeOf(link)) chain.push(link);
  return chain;
}

/** The source text of the class that `prototype` belongs to. */
export function classSource(prototype: object): string {
  const type = ownValue(prototype, 'constructor');
  const belongs = typeof type === 'function' && type.prototype === prototype;
  return belongs ? Function.prototype.toString.call(type) : '';
}

/** The name of the built-in class that `prototype` belongs to. */
export function builtInName(prototype: object | null): string | undefined {
  if (!prototype) return undefined;
  return /^function (\w+)\(\) \{\s*\[native code\]\s*\}$/.exec(classSource(prototype))?.[1];
}

export function isInstance(value: unknown, type: Class): boolean {
  if (value === null || value === undefined) return false;
  const boxed = Object(value) as object;
  if (value instanceof type || boxed instanceof type) return true;
  const name = builtInName(type.prototype as object);
  return !!name && chainFrom(prototypeOf(boxed)).some((link) => builtInName(link) === name);
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
