/**
 * The minor and patch version from which a line's `registerHooks` is sound. Before it, even a hook
 * that changes nothing takes `require.cache` from imported CommonJS, and breaks asynchronous
 * loaders. No line before 26 that is missing here was mended. Only a hook could probe for this,
 * and at the price of loading a module.
 */
const SOUND_FROM: Record<number, [minor: number, patch: number]> = {
  22: [22, 3],
  24: [11, 1],
  25: [1, 0],
};

export function hasSoundRegisterHooks(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split('.').map(Number);
  const from = SOUND_FROM[major];
  return from ? minor > from[0] || (minor === from[0] && patch >= from[1]) : major >= 26;
}
