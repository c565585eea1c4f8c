// Gets the set-up file, which is the adapter, from Vitest's main process into its workers.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { TestProject } from 'vitest/node';

const built = (name: string): string =>
  fileURLToPath(new URL(`../esm/${name}`, import.meta.url)).replaceAll('\\', '/');

const MODERN = built('vitest-setup.mts');
const LEGACY = built('vitest-setup-legacy.mts');
/** Node loads no TypeScript from node_modules. */
const NATIVE = built('vitest-setup.js');

const NO_TRANSFORM =
  'checkmust: `experimental.viteModuleRunner: false` turns off every Vite plugin, so checks are ' +
  'not rewritten: reports show no values, and the options of checkmust() have no effect. Add ' +
  "`execArgv: ['--import', 'checkmust/register']` to `test`, with the options in package.json.";

export function addSetUpFile({ config, vitest }: TestProject): void {
  let file = /^(3|4\.0)\./.test(vitest.version) ? LEGACY : MODERN;
  if (file === MODERN && config.experimental.viteModuleRunner === false) {
    file = NATIVE;
    const flags = [...config.execArgv, process.env.NODE_OPTIONS].join(' ');
    if (!flags.includes('checkmust/register')) vitest.logger.warn(NO_TRANSFORM);
  }
  // A new array: projects may share theirs.
  config.setupFiles = [...new Set([file, ...config.setupFiles])];
}

/** For jsdom and browsers, Vite reads only files in the workspace, and we may be installed above it. */
export function loadSetUpFile(id: string): { code: string; map: { mappings: '' } } | undefined {
  const [file] = id.split('?');
  if (file !== MODERN && file !== LEGACY) return undefined;
  // The empty map spares Vite making one, and each worker reading it. Stacks leave this file out.
  return { code: readFileSync(file, 'utf8'), map: { mappings: '' } };
}
