/** One value for the realm, which a second copy of the kit finds too. */
export function shared<Value>(name: string, make: () => Value): Value {
  const home = globalThis as { [key: symbol]: Value | undefined };
  return (home[Symbol.for(`checkmust.${name}`)] ??= make());
}
