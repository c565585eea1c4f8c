// `node --import checkmust/register`, or `--preload` in Bun and Deno: rewrites a project's files as
// they are loaded.
import { createRequire } from 'node:module';

const runtime = 'Bun' in globalThis ? 'bun' : 'Deno' in globalThis ? 'deno' : 'node';

// Each process pays for this start, so it loads one runtime's installer, and as CommonJS: an `import`
// of `node:fs` or `node:util` also loads all that they would put off, which takes up to 14 ms.
createRequire(import.meta.url)(`../cjs/register-${runtime}.js`);
