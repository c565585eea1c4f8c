// The ways in which one secret may be written.
import { orUndefined } from '../base/reflect.js';

/** Bytes and characters beyond this many are not searched, and not encoded. */
export const SEARCHED = 10_000;

/** One character for each byte, so that bytes can be searched like text. */
export function bytesAsText(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, SEARCHED));
}

/** As a string literal, a URL and a run of UTF-8 bytes would have it. */
export function formsOfText(text: string): string[] {
  // Half of a surrogate pair cannot be encoded.
  const inUrl = orUndefined(() => encodeURIComponent(text)) ?? text;
  const inJson = JSON.stringify(text).slice(1, -1);
  const utf8 = inUrl.replace(/%([\dA-F]{2})/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return [inJson, inUrl, inUrl.replaceAll('%20', '+'), ...formsOfBytes(utf8)];
}

/** Raw, in hex, in base 64, and as JSON lists a Buffer. `raw` has one character for each byte. */
export function formsOfBytes(raw: string): string[] {
  const bytes = [...raw].map((char) => char.charCodeAt(0));
  const hex = bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
  const base64 = orUndefined(() => btoa(raw).replace(/=+$/, '')) ?? raw;
  return [raw, hex, base64, bytes.join()];
}

/** What a secret inside a text may stand for, since that text may be JSON or a URL, line by line. */
export function readingsOf(written: string): string[] {
  const fromJson = orUndefined(() => JSON.parse(`"${written}"`) as string) ?? written;
  const fromUrl = orUndefined(() => decodeURIComponent(written));
  return [written, fromUrl ?? written, fromJson, ...fromJson.split(/[\r\n]/)];
}

/** The text that some bytes spell, if they are UTF-8. `raw` has one character for each byte. */
export function decodeUtf8(raw: string): string | undefined {
  const escaped = raw.replace(/[%\x80-\xff]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
  return orUndefined(() => decodeURIComponent(escaped));
}
