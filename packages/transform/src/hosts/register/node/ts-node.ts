// ts-node checks the types of the text that it is given, and rewritten calls fit no signature.

/** Where ts-node leaves its service on `process`, as its `REGISTER_INSTANCE`. */
export const TS_NODE = Symbol.for('ts-node.register.instance');

interface Service {
  options: { transpileOnly?: boolean; swc?: boolean; typeCheck?: boolean };
  config: { options: { checkJs?: boolean; plugins?: { transform?: string }[] } };
  ignored(path: string): boolean;
}

export interface TsNode {
  checksTypes: boolean;
  /** Whether tsconfig.json lists our plugin, which then does the rewriting. */
  hasPlugin: boolean;
}

export const TYPES_ARE_CHECKED =
  'ts-node checks the types of this file, so checkmust/register leaves it and its like as they ' +
  'are, and their failures show no values. To see them, give ts-node the plugin ' +
  'checkmust/typescript with "compiler": "ts-patch/compiler", or set "transpileOnly": true.';

/** What ts-node does with a file, if it compiles it. */
export function tsNodeFor(path: string, source: string): TsNode | undefined {
  const service = Reflect.get(process, TS_NODE) as Service | undefined;
  if (!service || service.ignored(path)) return undefined;
  const { transpileOnly, swc, typeCheck } = service.options;
  const { checkJs, plugins = [] } = service.config.options;
  const hasTypes = /\.[cm]?tsx?$/.test(path) || !!checkJs || source.includes('@ts-check');
  return {
    checksTypes: hasTypes && (!!typeCheck || !(transpileOnly || swc)),
    hasPlugin: plugins.some(({ transform }) => transform === 'checkmust/typescript'),
  };
}

/** Any `--import` makes Node load the main file as an ES module, which `ts-node/register` never sees. */
export function warnIfImportBypassesTsNode(): void {
  const flags = [...process.execArgv, process.env['NODE_OPTIONS']].join(' ');
  const [, main = ''] = process.argv;
  if (!/--import[ =]checkmust\/register/.test(flags) || flags.includes('ts-node/esm')) return;
  if (!/\.c?tsx?$/.test(main) || !tsNodeFor(main, '')) return;
  console.warn(
    'checkmust: with --import, Node loads the main file without ts-node, which then neither ' +
      'compiles it nor checks its types. Use --require checkmust/register.',
  );
}
