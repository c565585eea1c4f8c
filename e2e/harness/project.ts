// Copies a project from e2e/projects to outside the workspace, and installs the tarball into it.
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { inject } from 'vitest';
import { pinnedInstalls } from '../../scripts/pinned-installs.js';
import { command, step } from './command.js';

const PROJECTS = fileURLToPath(new URL('../projects', import.meta.url));

/** Whether this is `npm run test:matrix`. */
export const isMatrix = Boolean(process.env.CHECKMUST_MATRIX);

/** The first Node 22 that can `require` an ES module, which Vite and Mocha ask for. */
export const EARLY_NODE_22 = '22.12.0';
export const NEWEST_NODE_22 = 22;

export interface Toolchain {
  /** A major version, for its newest release, or an exact one. Default: 20, and 24 in the matrix. */
  node?: number | `${number}.${number}.${number}`;
  /** Packages to install besides, or instead of, the versions in the project's package.json. */
  tools?: Record<string, string>;
  /** Further folders of e2e/projects to copy over the project. */
  add?: string[];
}

/**
 * Rows for `describe.each`, with a `$title`: `usual` under `npm test`, `others` in the matrix.
 *
 * @example
 * describe.each(toolchains([{}], [{ node: 24, tools: { vitest: '5' } }]))('$title', (toolchain) => …);
 */
export function toolchains<Row extends Toolchain>(usual: Row[], others: Row[]) {
  return (isMatrix ? others : usual).map((row) => {
    const tools = Object.entries(row.tools ?? {}).map(([name, version]) => `${name} ${version}`);
    return { title: [`Node ${nodeOf(row)}`, ...tools].join(', '), ...row };
  });
}

/**
 * An installed copy of a project. Asking again for the same one, from any test file, gives the same
 * folder.
 *
 * @example
 * const app = await project('tspc', { tools: { typescript: '6' } });
 * const { code, output } = await app.run('tspc && node out/main.js');
 */
export async function project(name: string, toolchain: Toolchain = {}) {
  const { folder, tarball } = inject('e2e');
  const { tools = {}, add = [] } = toolchain;
  const node = nodeOf(toolchain);
  const hash = createHash('sha256').update(JSON.stringify([tools, add]));
  const id = `${name}-node${node}-${hash.digest('hex').slice(0, 8)}`;
  const dir = join(folder, id);
  const bins = [join(dir, 'node_modules', '.bin'), await nodeFolder(node), process.env.PATH];
  const PATH = bins.join(delimiter);

  await onlyOnce(id, async () => {
    for (const entry of existsSync(dir) ? readdirSync(dir) : []) {
      if (entry !== 'node_modules') rmSync(join(dir, entry), { recursive: true });
    }
    for (const source of [name, ...add]) cpSync(join(PROJECTS, source), dir, { recursive: true });
    const manifest = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
    manifest.devDependencies = { ...manifest.devDependencies, ...tools };
    writeFileSync(join(dir, 'package.json'), JSON.stringify(manifest, null, 2));
    await install(`--save-dev "${tarball}"`, dir, { PATH });
  });

  return {
    dir,
    /** Runs a shell command with the project's tools and the chosen Node on the PATH. */
    run: (line: string, env = {}) => command(line, dir, { PATH, ...env }),
    read: (file: string) => readFileSync(join(dir, file), 'utf8'),
    write(file: string, text: string) {
      mkdirSync(dirname(join(dir, file)), { recursive: true });
      writeFileSync(join(dir, file), text);
    },
  };
}

export type Project = Awaited<ReturnType<typeof project>>;

/** The major version of a toolchain's Node, for a test that depends on it. */
export function nodeMajor(toolchain: Toolchain) {
  return parseInt(String(nodeOf(toolchain)));
}

function nodeOf({ node }: Toolchain) {
  return node ?? (isMatrix ? 24 : 20);
}

async function nodeFolder(version: number | string) {
  if (`${process.versions.node}.`.startsWith(`${version}.`)) return dirname(process.execPath);
  const dir = join(inject('e2e').folder, `node${version}`);
  await onlyOnce(`node${version}`, async () => {
    mkdirSync(dir, { recursive: true });
    writeFileSync(
      join(dir, 'package.json'),
      JSON.stringify({ dependencies: { node: `${version}` } }),
    );
    await install('', dir);
  });
  return join(dir, 'node_modules', '.bin');
}

/** Pinned versions do not change, so npm's cache is tried first, which takes a third of the time. */
async function install(args: string, dir: string, env = {}) {
  const line = `npm install --no-audit --no-fund ${args}`;
  const isPinned = 'npm_config_before' in pinnedInstalls;
  if (isPinned && (await command(`${line} --prefer-offline`, dir, env)).code === 0) return;
  await step(line, dir, env);
}

/** Does `work` once in this run. Test files are separate processes, so a folder is the lock. */
async function onlyOnce(id: string, work: () => Promise<void>) {
  const lock = join(inject('e2e').thisRun, id);
  const [done, failed] = [join(lock, 'done'), join(lock, 'failed')];
  if (mkdirSync(lock, { recursive: true })) {
    await work().then(
      () => writeFileSync(done, ''),
      (error) => writeFileSync(failed, String(error)),
    );
  }
  while (!existsSync(done)) {
    if (existsSync(failed)) throw new Error(readFileSync(failed, 'utf8'));
    await sleep(200);
  }
}
