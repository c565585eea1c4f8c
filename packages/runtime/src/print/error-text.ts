import { classNames, isObjectOrFunction, orUndefined } from '../base/reflect.js';
import type { Printer } from '../model/printer.js';
import { messageOf } from '../value/types/error.js';
import { viewOf } from '../value/view.js';

/** An error on one line, without its stack. */
export function errorText(error: unknown, printer: Printer): string {
  const message = isObjectOrFunction(error) && orUndefined(() => messageOf(error));
  if (typeof message !== 'string') return printer.brief(error, printer.settings.width);
  // The printer masks, escapes and cuts the message. Its quotes are not needed here.
  const text = printer
    .print(message)
    .replace(/^'|'$|'(?=… \d+ more)/g, '')
    .replaceAll("\\'", "'");
  return className(error as object, printer) + (text && `: ${text}`);
}

export function className(value: object, printer: Printer): string {
  return printer.words(viewOf(value).name ?? classNames(value)[0] ?? 'no class');
}
