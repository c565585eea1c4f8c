import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

test('tsc accepts the right uses of predicates and rejects the marked ones', () => {
  const fixtures = ['types.fixture.ts', 'mocks.fixture.ts'].map((name) =>
    fileURLToPath(new URL(name, import.meta.url)),
  );
  const program = ts.createProgram(fixtures, {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
    types: ['node'],
  });
  const errors = fixtures.flatMap((fixture) =>
    program.getSemanticDiagnostics(program.getSourceFile(fixture)),
  );
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost({}))).toBe('');
});
