// npm lets a package load what it has not declared. These managers do not.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
for (const entry of ['transform', 'babel', 'unplugin', 'loader', 'jest-transform', 'eslint']) {
  require(`checkmust/${entry}`);
  await import(`checkmust/${entry}`);
}
// Globs load a dependency late.
require('checkmust/transform').transform('checkmust', { filename: 'a.mjs', include: ['*.mjs'] });
