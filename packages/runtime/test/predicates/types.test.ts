import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

test('tsc accepts the right uses of predicates and rejects the marked ones', () => {
  const fixture = fileURLToPath(new URL('types.fixture.ts', import.meta.url));
  const program = ts.createProgram([fixture], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
    types: ['node'],
  });
  const file = program.getSourceFile(fixture);
  const host = ts.createCompilerHost({});
  expect(ts.formatDiagnostics(program.getSemanticDiagnostics(file), host)).toBe('');
});
