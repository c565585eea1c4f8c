// node build.js TOOL ENTRY [OPTIONS]: builds ENTRY in the working folder, prints the tool's warnings
// and errors, and runs the result.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import checkmust from 'checkmust/unplugin';

const [tool, entry] = process.argv.slice(2);
const options = JSON.parse(process.env.OPTIONS ?? '{}');
const out = resolve(`${tool}.out.mjs`);

async function webpack(rules) {
  const { default: run } = await import('webpack');
  const config = {
    mode: 'none',
    entry: `./${entry}`,
    output: { path: resolve('.'), filename: `${tool}.out.mjs` },
    module: { rules },
    plugins: [checkmust.webpack(options)],
  };
  const stats = await new Promise((done, fail) =>
    run(config, (error, result) => (error ? fail(error) : done(result))),
  );
  for (const { message } of [...stats.compilation.errors, ...stats.compilation.warnings])
    console.log(message);
}

async function rollup(plugins) {
  const { rollup: run } = await import('rollup');
  await (await run({ input: entry, external: ['checkmust'], plugins })).write({ file: out });
}

/** A transformer of the project's own, which must still run. */
const relabel = (context) => (file) => {
  const visit = (node) =>
    node.text === 'LABEL'
      ? context.factory.createStringLiteral('relabelled')
      : ts.visitEachChild(node, visit, context);
  return visit(file);
};
const ts = entry.endsWith('.ts') && (await import('typescript')).default;
const { default: transformer } = await import('checkmust/typescript');
const tsLoader = (settings) => webpack([{ test: /\.ts$/, loader: 'ts-loader', options: settings }]);
const rollupTypescript = async (settings) =>
  (await import('@rollup/plugin-typescript')).default(settings);

const TOOLS = {
  webpack: () => webpack([]),
  'ts-loader': () => tsLoader({ getCustomTransformers: () => ({ before: [relabel] }) }),
  'ts-loader-twice': () =>
    tsLoader({ getCustomTransformers: (program) => ({ before: [transformer(program)] }) }),
  'ts-loader-transpile': () => tsLoader({ transpileOnly: true }),
  rollup: () => rollup([checkmust.rollup(options)]),
  'rollup-typescript': async () => rollup([checkmust.rollup(options), await rollupTypescript()]),
  async 'rollup-typescript-remedy'() {
    const before = [{ type: 'program', factory: (program) => transformer(program) }];
    await rollup([await rollupTypescript({ transformers: { before } })]);
  },
  async esbuild() {
    await (
      await import('esbuild')
    ).build({
      entryPoints: [entry],
      outfile: out,
      bundle: true,
      loader: JSON.parse(process.env.LOADER ?? '{}'),
      jsxFactory: 'Array.of',
      plugins: [checkmust.esbuild(options)],
    });
  },
  async vite() {
    await (
      await import('vite')
    ).build({
      logLevel: 'warn',
      plugins: [checkmust.vite(options)],
      build: { outDir: 'dist', lib: { entry, formats: ['es'], fileName: () => 'vite.mjs' } },
    });
    writeFileSync(out, "import './dist/vite.mjs';");
  },
  async babel() {
    const { transformFileSync } = await import('@babel/core');
    const compile = () => transformFileSync(entry, { plugins: [['checkmust/babel', options]] });
    compile();
    writeFileSync(out, compile().code);
  },
};

await TOOLS[tool]();
await import(pathToFileURL(out));
