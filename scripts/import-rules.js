// ESLint's rules for which source file may import which. Types count as any other import.
import importX, { createNodeResolver } from 'eslint-plugin-import-x';

/** A folder of the runtime imports from itself and from earlier rows, not from its own row. */
const LAYERS = [
  ['base'],
  ['model'],
  ['value'],
  ['scope', 'compare'],
  ['print'],
  ['site', 'render', 'diff'],
  ['explain'],
  ['failure'],
  ['check', 'causes'],
  ['predicates', 'runners', 'foreign'],
  ['control'],
  ['kit'],
];

/** Expressions nest, so the files that capture each kind of them call one another. */
const RECURSIVE_DESCENT = ['capture', 'access', 'callbacks'].map(
  (name) => `packages/transform/src/plan/${name}.ts`,
);

const RUNTIME = 'packages/runtime/src';

const layerZones = LAYERS.flatMap((row, index) =>
  row.map((folder) => {
    const allowed = [...LAYERS.slice(0, index).flat(), folder];
    return {
      target: `${RUNTIME}/${folder}`,
      from: 'packages',
      except: allowed.map((name) => `runtime/src/${name}`),
      message: `${folder}/ may import only from ${allowed.join(', ')}. Move what is shared to a lower layer.`,
    };
  }),
);

const entryZone = {
  target: `${RUNTIME}/*.ts`,
  from: `${RUNTIME}/*.ts`,
  message: 'A top-level file is an entry, which nothing in the runtime imports.',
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
          { basePath: root, zones: [...layerZones, entryZone] },
        ],
        'no-restricted-syntax': ['error', inlineImport],
      },
    },
    // Any other file that joins their cycle is still reported.
    { files: RECURSIVE_DESCENT, rules: { 'import-x/no-cycle': 'off' } },
    {
      files: [`${RUNTIME}/*/**/*.ts`],
      ignores: LAYERS.flat().map((folder) => `${RUNTIME}/${folder}/**`),
      rules: { 'no-restricted-syntax': ['error', unknownFolder] },
    },
  ];
}
