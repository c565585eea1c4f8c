// `CheckError` as programs import it. One that makes its own, from a failure that another process has
// sent, needs the code that writes a report even if its bundle has no assertion.
import { installTextReports } from '../report/failure/text-reports.js';
import { format } from '../report/render/format.js';
import { CheckError as Class } from './check-error.js';

function withFormat(): typeof Class {
  installTextReports({ format });
  return Class;
}

/**
 * What a failed `must` throws. Its message is the report.
 *
 * @example
 * if (error instanceof CheckError) console.log(error.failure.tag);
 */
export const CheckError: typeof Class = /* @__PURE__ */ withFormat();
export type CheckError = Class;
