/** One value for the realm: `vi.resetModules()`, or ESM beside CommonJS, loads the runtime twice. */
export function realmWide<Value>(name: string, make: () => Value): Value {
  const home = globalThis as { [key: symbol]: Value | undefined };
  return (home[Symbol.for(`checkmust.${name}`)] ??= make());
}
