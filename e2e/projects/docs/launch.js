// Runs the example in the working folder outside any test, and prints its reports.
import { CheckError, configure, format } from 'checkmust';
import { pathToFileURL } from 'node:url';

configure({ onFailure: (failure) => console.log(`${format(failure)}\n`) });
try {
  await import(pathToFileURL('example.test.ts'));
} catch (error) {
  if (!(error instanceof CheckError || error.code === 'ERR_ASSERTION')) throw error;
  console.log(error.message);
}
