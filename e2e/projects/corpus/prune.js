// Over half of the packages' code is in functions that no scenario calls. Checks there would never
// run, and would only slow every build, so a trial run finds those functions and they are emptied.
import { build } from 'esbuild';
import ts from 'typescript';

/** Takes and returns a map from the paths of files to their texts. The first file is the entry. */
export async function prune(files) {
  const bodies = new Map([...files].map(([file, text]) => [file, bodiesIn(file, text)]));
  const marked = new Map(
    [...files].map(([file, text]) => [
      file,
      bodies
        .get(file)
        .reduceRight(
          (rest, { start }) =>
            `${rest.slice(0, start)} $called.add('${file}:${start}'); ${rest.slice(start)}`,
          text,
        ),
    ]),
  );
  const called = (globalThis.$called = new Set());
  await run(marked);

  return new Map(
    [...files].map(([file, text]) => {
      for (const { start, end } of bodies.get(file)) {
        if (called.has(`${file}:${start}`)) continue;
        text = text.slice(0, start) + text.slice(start, end).replace(/./g, ' ') + text.slice(end);
      }
      return [file, text];
    }),
  );
}

/** The insides of function bodies, in order. A constructor has to keep its call of `super`. */
function bodiesIn(file, text) {
  const root = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const bodies = [];
  (function visit(node) {
    const { body } = node;
    if (body && ts.isBlock(body) && !ts.isConstructorDeclaration(node))
      bodies.push({ start: body.getStart(root) + 1, end: body.end - 1 });
    ts.forEachChild(node, visit);
  })(root);
  return bodies.sort((a, b) => a.start - b.start);
}

async function run(files) {
  for (const [file, text] of files) ts.sys.writeFile(`trial/${file}`, text);
  const [entry] = files.keys();
  const options = { bundle: true, format: 'esm', platform: 'node', tsconfig: 'tsconfig.json' };
  await build({ ...options, entryPoints: [`trial/${entry}`], outfile: 'trial/bundle.js' });
  const { scenarios } = await import('./trial/bundle.js');
  // Twice, as in observe.js: the second run finds caches filled.
  for (const scenario of [...Object.values(scenarios), ...Object.values(scenarios)])
    await scenario();
}
