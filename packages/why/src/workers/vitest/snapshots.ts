// Vitest's option `snapshotEnvironment`. The plugin adds the default export, as it serves this file.
import type { SnapshotEnvironment } from 'vitest/runtime';

/** Every snapshot, inline or not, is written through the environment. */
export function readOnly(theirs: SnapshotEnvironment): SnapshotEnvironment {
  return {
    getVersion: () => theirs.getVersion(),
    getHeader: () => theirs.getHeader(),
    resolvePath: (path) => theirs.resolvePath(path),
    resolveRawPath: (testPath, rawPath) => theirs.resolveRawPath(testPath, rawPath),
    readSnapshotFile: (path) => theirs.readSnapshotFile(path),
    processStackTrace: theirs.processStackTrace?.bind(theirs),
    saveSnapshotFile: () => Promise.resolve(),
    removeSnapshotFile: () => Promise.resolve(),
  };
}
