/** The value of a literal that means just what it says. These get no slot, to keep compiled code small. */
export function readConstant(source: string): { value: unknown } | undefined {
  if (/^(['"])[^\\]*\1$/.test(source)) return { value: source.slice(1, -1) };
  if (/^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?)$/.test(source))
    return { value: JSON.parse(source) };
  return source === 'undefined' ? { value: undefined } : undefined;
}
