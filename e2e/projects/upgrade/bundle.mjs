import checkmust from 'checkmust/unplugin';
import { build } from 'esbuild';

const options = { bundle: true, platform: 'node', format: 'esm', plugins: [checkmust.esbuild()] };
await build({ ...options, entryPoints: ['cases/bundled.mjs'], outfile: 'out/alone.mjs' });
const contents = "import 'checkmust/node-test'; import './cases/bundled.mjs';";
await build({ ...options, stdin: { contents, resolveDir: '.' }, outfile: 'out/with-adapter.mjs' });
