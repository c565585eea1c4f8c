// Loads the transformer that compiles what we have rewritten, as Jest would have.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { misuse } from '../../../../runtime/src/base/misuse.js';
import type { Transformer } from './protocol.js';

type Exported = Transformer & { createTransformer?(options: object): Transformer };

export function loadTransformer(name: string, options: object, rootDir: string): Transformer {
  const load = createRequire(join(rootDir, 'package.json'));
  let path: string;
  try {
    path = load.resolve(fromRootDir(name, rootDir));
  } catch {
    throw misuse(`the transformer '${name}' cannot be found from ${rootDir}. Install it there.`);
  }
  // It would check the types of the rewritten text, and it ignores the map.
  if (/[\\/]node_modules[\\/]ts-jest[\\/]/.test(path)) {
    throw misuse(
      "ts-jest needs no checkmust/jest-transform. Give it the option astTransformers: { before: ['checkmust/typescript'] }.",
    );
  }
  const module = load(path) as (Exported & { default?: Exported }) | null;
  const exported = module?.default ?? module;
  const transformer = exported?.createTransformer?.(options) ?? exported;
  if (!transformer?.process && !transformer?.processAsync) {
    throw misuse(
      `'${name}' is no Jest transformer that checkmust can wrap. It must export process or processAsync, or a synchronous createTransformer.`,
    );
  }
  return transformer;
}

export function fromRootDir(path: string, rootDir: string): string {
  return path.startsWith('<rootDir>') ? join(rootDir, path.slice('<rootDir>'.length)) : path;
}
