// The parts of Jest's transformer API that are used here.

export interface Call {
  config: { rootDir: string };
  /** The whole configuration as text, with the options of every transformer. */
  configString: string;
  /** Whether Istanbul's counters are wanted in this file. */
  instrument: boolean;
  /** Whether the file will be run as an ES module. */
  supportsStaticESM: boolean;
  /** Jest passes these two, and does not declare them. Nothing else tells of the provider `v8`. */
  collectCoverage?: boolean;
  coverageProvider?: string;
  transformerConfig: unknown;
}

export interface Compiled {
  code: string;
  /** As an object or as JSON. Without it, Jest looks for an inline one. */
  map?: unknown;
}

type Step<Result> = (text: string, file: string, call: Call) => Result;

export interface Transformer {
  canInstrument?: boolean | undefined;
  getCacheKey?: Step<string>;
  getCacheKeyAsync?: Step<Promise<string>>;
  process?: Step<Compiled>;
  processAsync?: Step<Promise<Compiled>>;
}
