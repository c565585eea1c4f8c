// node build.js <tspc|babel>: builds planted/ in eight ways, into out/<host>-<type>-<target>-<build>.
// One process does them all, since a cold compiler takes over twice as long.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const host = process.argv[2];
const OPTIONS = { upgrade: true };

const outputs = ['commonjs', 'module'].flatMap((type) =>
  ['ES5', 'ES2022'].flatMap((target) =>
    ['plain', 'checkmust'].map((build) => {
      const folder = `out/${host}-${type}-${target}-${build}`;
      write(`${folder}/package.json`, JSON.stringify({ type }));
      return { folder, type, target, isPlain: build === 'plain' };
    }),
  ),
);

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function tspc() {
  const configs = outputs.map(({ folder, type, target, isPlain }) => {
    const compilerOptions = {
      module: type === 'module' ? 'ES2022' : 'CommonJS',
      target,
      outDir: folder,
      plugins: isPlain ? [] : [{ transform: 'checkmust/typescript', ...OPTIONS }],
    };
    const config = `tsconfig.${folder.replace('out/', '')}.json`;
    write(config, JSON.stringify({ extends: './tsconfig.json', compilerOptions }));
    return config;
  });
  const line = `tspc --build --force ${configs.join(' ')}`;
  process.exitCode = spawnSync(line, { shell: true, stdio: 'inherit' }).status ?? 1;
}

/** Babel has no decorators of a constructor's parameters, so they become decorators of the class. */
function parameterDecorators({ template, types }) {
  const ClassMethod = ({ node, parentPath }) => {
    for (const [index, parameter] of node.params.entries()) {
      for (const { expression } of parameter.decorators?.splice(0) ?? []) {
        const call = template.expression.ast`(C) => ${expression}(C, undefined, ${String(index)})`;
        (parentPath.parent.decorators ??= []).push(types.decorator(call));
      }
    }
  };
  const Program = (program) => {
    program.traverse({ ClassMethod });
    // Or else the decorators' imports would be dropped as unused.
    program.scope.crawl();
  };
  return { visitor: { Program } };
}

async function babel() {
  const { transformFileSync } = await import('@babel/core');
  const files = readdirSync('planted', { recursive: true }).filter((file) => /\.[jt]s$/.test(file));
  for (const { folder, type, target, isPlain } of outputs) {
    const targets = target === 'ES5' ? { ie: 11 } : { node: '20' };
    const options = {
      comments: false,
      plugins: isPlain ? [] : [['checkmust/babel', OPTIONS]],
      // Presets run from last to first.
      presets: [
        ['@babel/preset-env', { targets, modules: type === 'commonjs' && type }],
        { plugins: [['@babel/plugin-proposal-decorators', { version: 'legacy' }]] },
        '@babel/preset-typescript',
        { plugins: [parameterDecorators] },
      ],
    };
    for (const file of files) {
      const { code } = transformFileSync(`planted/${file}`, options);
      write(`${folder}/${file.replace(/\.ts$/, '.js')}`, code);
    }
  }
}

await { tspc, babel }[host]();
