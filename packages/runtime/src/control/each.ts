import { misuse } from '../base/misuse.js';
import { orUndefined, peek } from '../base/reflect.js';
import { isThenable } from '../base/thenable.js';
import { CheckError } from '../check/check-error.js';
import { judgeReturned } from '../check/returned.js';
import type { Printer } from '../model/printer.js';
import type { Scope } from '../model/scope.js';
import { listOf } from '../predicates/arguments.js';
import { more } from '../print/cut.js';
import { escapeText } from '../print/escape.js';
import { show, withPrinter } from '../print/printer.js';
import { printerFrom } from '../report/failure/compatible-printer.js';
import { PRODUCTION } from '../report/profiles.js';
import { currentSettings } from '../scope/current-settings.js';
import { currentTest, runInScope } from '../scope/scope.js';
import { TABLE_MARK, TEXT_ONLY } from '../site/format.js';
import { hasFlag } from '../site/place.js';
import { failureBehind, report } from './retried.js';

/**
 * Runs `fn` for every row of a table, also after a `must` failed in one. A report names the row.
 * Asynchronous rows run one after another, and `each` then returns a promise.
 *
 * @example
 * each([{ name: 'empty', text: '', words: 0 }, { name: 'two', text: 'a b', words: 2 }], (row) => {
 *   check(countWords(row.text) === row.words);
 * });
 */
export function each<Row, Result>(
  rows: Iterable<Row> & object,
  fn: (row: Row, index: number) => Result,
): [Result] extends [never] ? void : Result extends PromiseLike<unknown> ? Promise<void> : void;
export function each(
  rows: unknown,
  fn: (row: unknown, index: number) => unknown,
  table?: unknown,
  flags?: unknown,
): void | Promise<void> {
  const list = listOf('each', rows);
  if (list.length === 0) {
    throw misuse(
      'each got no rows, so it would check nothing. If the table may be empty, test its length first.',
    );
  }
  if (typeof fn !== 'function') throw misuse('each needs a function: each(rows, (row) => { … }).');
  const places = placesOfRows(table, list.length);
  const describe = (index: number, printer: Printer): string =>
    hasFlag(flags, TEXT_ONLY)
      ? [`row ${index}`, places[index] && `(${places[index]})`].filter(Boolean).join(' ')
      : describeRow(list[index], index, places[index], printer);
  /** The failures that nothing listened to. They are thrown once every row has run. */
  const unheard: unknown[] = [];

  const rowThrew = (error: unknown, index: number, scope: Scope): void => {
    const failures = orUndefined(() => failuresIn(error, scope));
    if (!failures) {
      const test = currentTest();
      const remark = withPrinter((printer) => `each stopped at ${describe(index, printer)}`);
      // Shown only if the test fails: the error may be the runner's way to skip.
      if (test && !test.ended) test.onEnd(() => remark);
      throw unheard.length > 0 ? together([...unheard, error]) : error;
    }
    for (const failure of failures) {
      try {
        report(failure, flags);
      } catch (thrown) {
        unheard.push(thrown);
      }
    }
  };

  /** Runs a row, and returns a promise if that is still under way. */
  const run = (index: number): Promise<unknown> | void => {
    const scope: Scope = { describe: (printer) => describe(index, printerFrom(printer)) };
    try {
      const result = runInScope(scope, () => {
        const returned = fn(list[index], index);
        return judgeReturned(fn, returned, raise, PRODUCTION) ?? returned;
      });
      if (isThenable(result)) {
        return Promise.resolve(result).catch((error) => rowThrew(error, index, scope));
      }
    } catch (error) {
      rowThrew(error, index, scope);
    }
  };
  const finish = (): void => {
    if (unheard.length > 0) throw unheard.length === 1 ? unheard[0] : together(unheard);
  };

  for (let index = 0; index < list.length; index++) {
    const pending = run(index);
    if (!pending) continue;
    return pending.then(async () => {
      while (++index < list.length) await run(index);
      finish();
    });
  }
  finish();
}

function raise(error: CheckError): never {
  throw error;
}

/** The failed checks that `error` stands for, which are several when it left an inner table. */
function failuresIn(error: unknown, row: Scope): CheckError[] | undefined {
  const errors: unknown[] =
    error instanceof AggregateError ? error.errors : [failureBehind(error, row)];
  return errors.length > 0 && errors.every((one) => one instanceof CheckError) ? errors : undefined;
}

/** The reports are in the message, since most runners and loggers print nothing else. */
function together(errors: unknown[]): AggregateError {
  const shown = errors
    .slice(0, currentSettings().limits.failures)
    .map((error) => (error instanceof CheckError ? error.message : show(error)));
  const rest = errors.length - shown.length;
  if (rest > 0) shown.push(`${more(rest, 'failure')}, in this error's "errors"`);
  return new AggregateError(errors, [`${errors.length} failures in each`, ...shown].join('\n\n'));
}

/** `file:line` of each row, where the transform saw the table and it still has that many rows. */
function placesOfRows(table: unknown, count: number): string[] {
  if (typeof table !== 'string' || !table.startsWith(TABLE_MARK)) return [];
  const [, , encoded = '', numbers = ''] = table.split(';');
  const file = escapeText(decodeURIComponent(encoded));
  const lines = numbers.split(',');
  return lines.length === count ? lines.map((line) => `${file}:${line}`) : [];
}

function describeRow(
  row: unknown,
  index: number,
  place: string | undefined,
  printer: Printer,
): string {
  const name = orUndefined(() => peek(row as object, 'name'));
  const isNamed = typeof name === 'string' && !printer.isSecret(name, 'name');
  const title = [`row ${index}`, isNamed && printer.print(name), place && `(${place})`];
  return `${title.filter(Boolean).join(' ')}: ${printer.print(row)}`;
}
