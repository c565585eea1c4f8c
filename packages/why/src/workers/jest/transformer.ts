// Prepares a file's text, and has the project's own transformer compile it.
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Call, Transformer } from '../../../../transform/src/hosts/jest/protocol.js';
import { prepare } from '../prepare.js';
import type { Wrapped } from './config.js';

type Exported = Transformer & {
  createTransformer?(options: object): Transformer | Promise<Transformer>;
};

async function load([path, options]: [string, object]): Promise<Transformer> {
  const module = (
    path.endsWith('.mjs') ? await import(pathToFileURL(path).href) : createRequire(path)(path)
  ) as Exported & { default?: Exported };
  const exported = module.default ?? module;
  return (await exported.createTransformer?.(options)) ?? exported;
}

async function createTransformer({ inner: given, hasPlugin }: Wrapped): Promise<Transformer> {
  const inner: Transformer = given ? await load(given) : { process: (code) => ({ code }) };
  // Jest asks for the key first, and for the code only if its cache lacks it.
  const prepared = new Map<string, string>();
  const argumentsFor = (text: string, file: string, call: Call): [string, string, Call] => {
    const id = `${call.supportsStaticESM} ${file}`;
    if (!prepared.has(id))
      prepared.set(id, prepare(text, file, { hasPlugin, esm: call.supportsStaticESM }));
    return [prepared.get(id) as string, file, { ...call, transformerConfig: given?.[1] }];
  };
  const keyOf = (
    theirs: string | undefined,
    [code, file, call]: [string, string, Call],
  ): string => {
    const parts = [theirs, call.configString, call.supportsStaticESM, file, code];
    return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
  };
  const { process, processAsync } = inner;
  return {
    getCacheKey(...given) {
      const args = argumentsFor(...given);
      return keyOf(inner.getCacheKey?.(...args), args);
    },
    async getCacheKeyAsync(...given) {
      const args = argumentsFor(...given);
      return keyOf((await inner.getCacheKeyAsync?.(...args)) ?? inner.getCacheKey?.(...args), args);
    },
    ...(process && { process: (...given) => process.apply(inner, argumentsFor(...given)) }),
    ...(processAsync && {
      processAsync: (...given) => processAsync.apply(inner, argumentsFor(...given)),
    }),
  };
}

export default { createTransformer };
