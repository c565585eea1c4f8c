import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { remark } from './error-text.js';

/** One error that shows them all, for a runner that allows a test only one. */
export function combine(errors: unknown[]): unknown {
  if (errors.length < 2) return errors[0];
  return remark(`the test failed with these errors:\n\n${errors.map(describe).join('\n\n')}`);
}

function describe(thrown: unknown): string {
  const { name, message, failure } = Object(thrown) as Error & { failure?: { file: string } };
  // A report names its own place, unless its call was not transformed.
  if (name === 'checkmust' || (name === 'CheckError' && failure?.file)) return message;
  // Mocha makes these cuts in a stack, and prints it twice when it then differs from the message.
  return inspect(thrown)
    .replace(/\n +at .*([( ]node:|node_modules).*?( \{)?$/gm, '$2')
    .replaceAll(pathToFileURL(process.cwd() + sep).href, '')
    .replaceAll(process.cwd() + sep, '');
}
