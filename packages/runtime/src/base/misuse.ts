/** The error for a wrong use of the library. It is no `CheckError`, so nothing takes it for one. */
export function misuse(message: string): TypeError {
  return Object.defineProperty(new TypeError(`checkmust: ${message}`), 'code', {
    value: 'ERR_CHECKMUST_USAGE',
  });
}
