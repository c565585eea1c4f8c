// ts-loader checks the types of the text that it is handed, and rewritten text has arguments that the
// declarations do not. So it gets the text as typed, and our TypeScript transformer to run afterwards.
import { createRequire } from 'node:module';
import type * as TS from 'typescript';
import type { ResolvedOptions } from '../../base/options.js';
import { isComponent } from '../../base/components.js';
import { fileToRewrite } from '../files.js';
import { throwErrors, transformer } from '../typescript/transformer.js';

export interface Loader {
  /** Its path. */
  loader?: string;
  options?: unknown;
}

type GetTransformers = (
  program: TS.Program | undefined,
  getProgram?: () => TS.Program | undefined,
) => TS.CustomTransformers | undefined;

/** The documented options of ts-loader that matter here. */
interface Settings {
  compiler?: string;
  transpileOnly?: unknown;
  happyPackMode?: unknown;
  getCustomTransformers?: string | GetTransformers;
}

export class TypeCheckingLoaders {
  /** By the options as given. ts-loader keeps its parsed settings for as long as they are one object. */
  readonly #extended = new Map<unknown, Settings>();

  constructor(private readonly options: ResolvedOptions) {}

  /** Any other loader is returned as it is. */
  extend(item: Loader): Loader {
    const { loader = '', options: given } = item;
    if (!/[\\/]ts-loader[\\/]index\.js$/.test(loader)) return item;
    const settings = settingsOf(given);
    if (settings.transpileOnly || settings.happyPackMode) return item;
    const options = this.#extended.get(given) ?? this.#withTransformer(settings, loader);
    this.#extended.set(given, options);
    return { ...item, options };
  }

  isAmong(loaders: Loader[]): boolean {
    const extended: unknown[] = [...this.#extended.values()];
    return loaders.some(({ options }) => extended.includes(options));
  }

  #withTransformer(settings: Settings, loader: string): Settings {
    const { compiler = 'typescript', getCustomTransformers: theirs } = settings;
    const load = createRequire(loader);
    const getCustomTransformers: GetTransformers = (program, getProgram) => {
      const getTheirs = typeof theirs === 'string' ? (load(theirs) as GetTransformers) : theirs;
      const others = getTheirs?.(program, getProgram);
      const ours: TS.TransformerFactory<TS.SourceFile> = (context) => {
        const ts = load(compiler) as typeof TS;
        const apply = transformer(ts, getProgram?.() ?? program, this.options, throwErrors);
        return (file) => (isOwnSource(file.fileName) ? apply(context)(file) : file);
      };
      return { ...others, before: [ours, ...(others?.before ?? [])] };
    };
    // ts-loader tells its instances apart by the text of their options, which is theirs no longer.
    getCustomTransformers.toString = () => `checkmust ${String(theirs)}`;
    return { ...settings, getCustomTransformers };
  }
}

/** `appendTsSuffixTo` makes `App.vue.ts` of a component's script, whose lines are not the file's. */
function isOwnSource(file: string): boolean {
  return fileToRewrite(file) !== undefined && !isComponent(file.replace(/\.tsx?$/, ''));
}

/** Options may also be written after the loader's name, as JSON or as a query. */
function settingsOf(given: unknown): Settings {
  if (typeof given !== 'string') return given ?? {};
  if (given.startsWith('{')) return JSON.parse(given) as Settings;
  const values: Record<string, boolean> = { '': true, true: true, false: false };
  const query = [...new URLSearchParams(given)];
  return Object.fromEntries(query.map(([name, value]) => [name, values[value] ?? value]));
}
