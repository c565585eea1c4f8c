// What a string looks like, which decides where its name alone leaves doubt.

/** The share of neighbouring characters that differ in class. It is about 0.45 in a generated key. */
const MIXED = 0.2;
const CHANGE_OF_CLASS = /[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])/g;

/** Words and punctuation only, as in a message, a field's name or a member of an enum. */
export function isWords(text: string): boolean {
  return /^[\p{L}\s_.,:'/-]*$/u.test(text) && !looksRandom(text);
}

/** One unbroken string that is more than words, such as `hunter2`. */
export function isOpaque(text: string): boolean {
  return text.length >= 6 && !/[\s()[\]{}<>]/.test(text) && !isWords(text) && !isLocation(text);
}

/** Generated, as a key is. So is a hash or an id, which is why this never decides alone. */
export function looksRandom(text: string): boolean {
  if (text.length < 16 || /[^\w+/=.~%-]/.test(text)) return false;
  const start = text.slice(0, 200);
  return (start.match(CHANGE_OF_CLASS)?.length ?? 0) >= start.length * MIXED;
}

/** A URL or a file's path. A key in base 64 may start with a slash too. */
export function isLocation(text: string): boolean {
  if (text.includes('/') && /\.[a-z]{2,4}$/.test(text.slice(-5))) return true;
  const isBase64 = !/[^A-Za-z\d+/=]/.test(text) && looksRandom(text);
  return /^(?:(?:\.{0,2}|~|[A-Za-z]:)[\\/]|[a-z+]{2,20}:\/\/)/.test(text) && !isBase64;
}

/** What stands where a secret was or will be, such as `***`, `[REDACTED]` or `${TOKEN}`. */
export function isPlaceholder(text: string): boolean {
  // The code between two literals, in a line of source such as `'token=' + token + '&a=1'`.
  if (text.startsWith(' + ')) return true;
  // A header or a cookie that lacks its token, which is often why the test failed.
  if (/^(?:Bearer ?|Basic |[a-z_]{1,12}=)(?:undefined|null)?$/.test(text)) return true;
  return /^(?:[*•]+|<[a-z _-]+>|\$?\{\{?[\w. ]+\}\}?|\[?(?:redacted|filtered|hidden|masked)\]?|undefined|null)$/i.test(
    text,
  );
}
