// Copies of the runtime share scopes and notes, whose `describe` and `explain` take a printer. In the
// first release they took the settings instead, and that release may be loaded beside this one.
import type { Printer } from '../../model/printer.js';
import { ReportPrinter } from '../../print/printer.js';

/** A printer that the first release can take for its settings. */
export function printerForAnyRelease(): ReportPrinter {
  const printer = new ReportPrinter();
  return Object.assign(printer, printer.settings);
}

/** The printer that a report has handed over, or one that masks what the first release's would. */
export function printerFrom(given: Printer | { secrets: Set<unknown> }): Printer {
  if ('print' in given) return given;
  const printer = new ReportPrinter();
  for (const secret of given.secrets) printer.secrets.add(secret);
  return printer;
}
