// Bundles the type declarations: a file for each entry, with only what its exports reach.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

const UNBUNDLED = 'dist/unbundled';

/** `entries` maps the name of each entry to its source in packages/, without the extension. */
export async function writeDeclarations(entries) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  // It is tsc that drops what is marked @internal. Checking is left to `npm run typecheck`.
  const emit = ['--noEmit', 'false', '--emitDeclarationOnly', '--noCheck', '--outDir', UNBUNDLED];
  execFileSync(process.execPath, [tsc, ...emit], { stdio: 'inherit' });
  const files = await bundle(entries);
  rmSync(UNBUNDLED, { recursive: true });

  for (const { fileName, code } of files) {
    writeFileSync(`dist/esm/${fileName}`, code);
    writeFileSync(`dist/cjs/${fileName}`, code);
  }
  // Its named exports are its default export's properties, so to `require` it is that object.
  const { code } = files.find(({ fileName }) => fileName === 'unplugin.d.ts');
  writeFileSync('dist/cjs/unplugin-module.d.ts', code);
  writeFileSync(
    'dist/cjs/unplugin.d.ts',
    `import plugins from './unplugin-module.js';
declare const checkmust: typeof plugins & { default: typeof plugins };
export = checkmust;
`,
  );
}

/**
 * All entries at once, so that a type which two of them use is declared once, in a chunk. To
 * TypeScript, two copies of a class with private fields, or of a unique symbol, are different types.
 */
async function bundle(entries) {
  const input = Object.entries(entries).map(([name, path]) => [name, `${UNBUNDLED}/${path}.d.ts`]);
  const build = await rollup({
    input: Object.fromEntries(input),
    plugins: [dts()],
    external: (id, importer) => importer !== undefined && !id.startsWith('.') && !isAbsolute(id),
    // Or an import that only internal types use would stay, and users would need that package.
    treeshake: { moduleSideEffects: false },
    onwarn(warning, warn) {
      // A set-up entry exports nothing, and a cycle is the linter's business.
      if (['EMPTY_BUNDLE', 'CIRCULAR_DEPENDENCY'].includes(warning.code)) return;
      warn(warning);
    },
  });
  const { output } = await build.generate({
    entryFileNames: '[name].d.ts',
    chunkFileNames: 'types-[hash].d.ts',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
  // A file with no import or export would be a script, which cannot be imported.
  return output.map(({ fileName, code }) => ({
    fileName,
    code: code.trim() ? code : 'export {};\n',
  }));
}
