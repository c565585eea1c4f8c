// A Jest transformer that rewrites a file's text, and has another transformer compile it.
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { misuse } from '../../../../runtime/src/base/misuse.js';
import { cacheKey } from '../../base/cache-key.js';
import { printWarning } from '../../base/diagnostics.js';
import { entryWarnings } from '../../base/option-entries.js';
import type { ResolvedOptions } from '../../base/options.js';
import { isComponent } from '../../base/components.js';
import { fileToRewrite } from '../files.js';
import {
  chainMaps,
  namesMap,
  type SourceMap,
  splitInlineMap,
  withInlineMap,
} from '../../emit/source-map.js';
import { rewrite } from '../../emit/text/rewrite.js';
import { fromRootDir, loadTransformer } from './inner.js';
import type { Call, Compiled, Transformer } from './protocol.js';

/** The text for the inner transformer, and what to do with its result. */
interface Prepared {
  code: string;
  finish?: (compiled: Compiled) => Compiled;
}

/** Its steps are arrow functions, since Jest calls one of them without `this`. */
export class WrappingTransformer implements Transformer {
  #inner: Transformer | undefined;

  constructor(
    private readonly innerName: string,
    private readonly innerOptions: object,
    private readonly options: ResolvedOptions,
  ) {}

  /** Jest reads it after it has had a file processed. */
  get canInstrument(): boolean | undefined {
    return this.#inner?.canInstrument;
  }

  getCacheKey = (text: string, file: string, call: Call): string => {
    const theirs = this.#innerFor(call).getCacheKey?.(text, file, this.#innerCall(call));
    return this.#key(text, file, call, theirs);
  };

  getCacheKeyAsync = async (text: string, file: string, call: Call): Promise<string> => {
    const inner = this.#innerFor(call);
    if (!inner.getCacheKeyAsync) return this.getCacheKey(text, file, call);
    const theirs = await inner.getCacheKeyAsync(text, file, this.#innerCall(call));
    return this.#key(text, file, call, theirs);
  };

  process = (text: string, file: string, call: Call): Compiled => {
    const inner = this.#innerFor(call);
    if (!inner.process)
      throw misuse(`'${this.innerName}' has only processAsync, so ${file} must be an ES module.`);
    const { code, finish } = this.#prepare(text, file, call);
    const compiled = inner.process(code, file, this.#innerCall(call));
    return finish ? finish(compiled) : compiled;
  };

  processAsync = async (text: string, file: string, call: Call): Promise<Compiled> => {
    const inner = this.#innerFor(call);
    if (!inner.processAsync) return this.process(text, file, call);
    const { code, finish } = this.#prepare(text, file, call);
    const compiled = await inner.processAsync(code, file, this.#innerCall(call));
    return finish ? finish(compiled) : compiled;
  };

  /** Not in the constructor: only a call says which folder the name is to be resolved from. */
  #innerFor({ config }: Call): Transformer {
    return (this.#inner ??= loadTransformer(this.innerName, this.innerOptions, config.rootDir));
  }

  #innerCall(call: Call): Call {
    return { ...call, transformerConfig: this.innerOptions };
  }

  #optionsFor({ config: { rootDir } }: Call): ResolvedOptions {
    const root = resolve(rootDir, fromRootDir(this.options.root ?? '.', rootDir));
    return { ...this.options, root };
  }

  /** Whole without `theirs`, since not every transformer has a key: that of Next.js has none. */
  #key(text: string, file: string, call: Call, theirs: string | undefined): string {
    const ours = cacheKey(this.#optionsFor(call));
    const { configString, instrument, supportsStaticESM } = call;
    const parts = [
      ours,
      theirs,
      configString,
      instrument,
      supportsStaticESM,
      isMeasured(call),
      file,
      text,
    ];
    return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
  }

  #prepare(text: string, file: string, call: Call): Prepared {
    if (!fileToRewrite(file) || isComponent(file)) return { code: text };
    const options = this.#optionsFor(call);
    for (const warning of entryWarnings(options)) printWarning(warning);
    // A map that the file has already stays right as long as no line moves.
    const hasOwnMap = namesMap(text);
    const coverage = isMeasured(call) && !hasOwnMap;
    const result = rewrite(text, file, options, printWarning, {
      coverage,
      esm: call.supportsStaticESM,
    });
    if (!result || hasOwnMap) return { code: result?.code ?? text };
    // One that adds the counters itself notes their places as it goes, and needs the map beforehand.
    if (call.instrument && this.canInstrument) return { code: withInlineMap(result) };
    return { code: result.code, finish: (compiled) => mapToSource(compiled, result.map) };
  }
}

/**
 * Makes the inner transformer's map lead to the text as typed. Compilers can do that from an inline
 * map, but not all do, and SWC then loses positions that coverage counts.
 */
function mapToSource(compiled: Compiled, ours: SourceMap): Compiled {
  // Jest has an error of its own for that.
  if (typeof compiled?.code !== 'string') return compiled;
  const inline = splitInlineMap(compiled.code);
  const theirs = compiled.map || inline?.map;
  if (!theirs) return compiled;
  const map = chainMaps(ours, theirs as SourceMap | string);
  return { ...compiled, code: withInlineMap({ code: (inline ?? compiled).code, map }), map };
}

function isMeasured({ instrument, collectCoverage, coverageProvider }: Call): boolean {
  return instrument || (!!collectCoverage && coverageProvider === 'v8');
}
