// Bundles the script and the style of the page that `checkmust why --html` writes.
import { build } from 'esbuild';

/** esbuild escapes `</script` and `</style`, so both texts can stand inside their elements. */
export async function buildPage() {
  const [script, style] = await Promise.all(['main.ts', 'styles/page.css'].map(bundle));
  return { script, style };
}

async function bundle(file) {
  const { outputFiles } = await build({
    entryPoints: [`packages/why/src/html/browser/${file}`],
    bundle: true,
    minify: true,
    target: ['chrome123', 'firefox120', 'safari17.5'],
    logLevel: 'warning',
    write: false,
  });
  return outputFiles[0].text;
}
