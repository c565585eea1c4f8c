// ESLint's rules for which source file may import which. Types count as any other import.
import importX, { createNodeResolver } from 'eslint-plugin-import-x';

/** In each package, a folder imports from itself and from earlier rows, not from its own row. */
const LAYERS = {
  runtime: [
    ['base'],
    ['model'],
    ['value'],
    ['scope', 'compare'],
    ['print'],
    ['site', 'report/render', 'diff'],
    ['report/explain'],
    ['report/failure'],
    ['report/profiles.ts'],
    ['check', 'report/causes'],
    ['predicates', 'runners', 'upgrade'],
    ['control'],
    ['kit'],
  ],
  transform: [
    ['base'],
    ['plan/edits.ts'],
    ['plan/analyze'],
    ['plan/find', 'plan/chosen-files.ts'],
    ['plan/capture'],
    ['plan/warnings'],
    ['plan/rewrites'],
    ['plan/plan.ts'],
    ['plan/plan-source.ts'],
    ['emit'],
    ['hosts'],
  ],
  why: [
    ['trace'],
    ['protocol'],
    ['instrument', 'record', 'analyze'],
    ['workers', 'runners', 'pages', 'html'],
    ['command'],
  ],
};

/** What the layers of a package may import from other packages. */
const SHARED = {
  runtime: [],
  transform: ['runtime/src/base', 'runtime/src/site'],
  why: ['runtime/src', 'transform/src', 'vitest-preset/src'],
};

/** Expressions nest, so the files that capture each kind of them call one another. */
const RECURSIVE_DESCENT = [
  'packages/transform/src/plan/capture/{capture,access,callbacks}.ts',
  'packages/why/src/instrument/{functions,statements,expressions}.ts',
];

function zonesOf(name) {
  const source = `packages/${name}/src`;
  const layers = LAYERS[name].flatMap((row, index) =>
    row.map((folder) => {
      const allowed = [...LAYERS[name].slice(0, index).flat(), folder];
      return {
        target: `${source}/${folder}`,
        from: 'packages',
        except: [...allowed.map((path) => `${name}/src/${path}`), ...SHARED[name]],
        message: `${folder} may import only from ${allowed.join(', ')}. Move what is shared to a lower layer.`,
      };
    }),
  );
  const entries = {
    target: `${source}/*.ts`,
    from: `${source}/*.ts`,
    message: 'A top-level file is an entry, which nothing in its package imports.',
  };
  return [...layers, entries];
}

const commandZone = {
  target: ['packages/runtime', 'packages/transform', 'packages/vitest-preset'],
  from: 'packages/why',
  message: 'Ordinary runs never load the command, so no other package imports it.',
};

const inlineImport = {
  selector: 'TSImportType[source.value=/^\\./]',
  message: 'Write `import type` at the top, where the rules for layers and cycles see it.',
};

const unknownFolder = {
  selector: 'Program',
  message: 'This folder is in no layer. Give it a place in LAYERS, in scripts/import-rules.js.',
};

/** The part of the configuration for a repository at `root`. */
export function importRules(root) {
  return [
    {
      files: ['packages/*/src/**/*.ts'],
      plugins: { 'import-x': importX },
      settings: {
        'import-x/extensions': ['.ts'],
        'import-x/resolver-next': [
          createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } }),
        ],
      },
      rules: {
        'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
        'import-x/no-self-import': 'error',
        'import-x/no-restricted-paths': [
          'error',
          { basePath: root, zones: [...Object.keys(LAYERS).flatMap(zonesOf), commandZone] },
        ],
        'no-restricted-syntax': ['error', inlineImport],
      },
    },
    // Any other file that joins their cycle is still reported.
    { files: RECURSIVE_DESCENT, rules: { 'import-x/no-cycle': 'off' } },
    ...Object.entries(LAYERS).map(([name, rows]) => ({
      files: [`packages/${name}/src/*/**/*.ts`],
      ignores: rows
        .flat()
        .map((path) => `packages/${name}/src/${path}${path.endsWith('.ts') ? '' : '/**'}`),
      rules: { 'no-restricted-syntax': ['error', unknownFolder] },
    })),
  ];
}
