// A snapshot environment that has a wrong snapshot for the first test.
import { readFileSync } from 'node:fs';

export default new (class {
  #stored = 'exports[`has no snapshots yet 1`] = `"kept elsewhere"`;';
  getVersion = () => '1';
  getHeader = () => '';
  resolvePath = async (path) => `${path}.snap`;
  async readSnapshotFile(path) {
    return path.endsWith('.snap') ? this.#stored : readFileSync(path, 'utf8');
  }
})();
