// Loads `test-profile.ts`, which is most of the runtime, when a test first needs it.
import { hostProcess } from '../base/environment.js';
import { orUndefined } from '../base/reflect.js';
import type { TestProfile } from '../model/scope.js';

// A failed check needs the profile at once, and by then a test may have mocked the file system or
// the module loader. So its file is read now, which is cheap, and only compiled later.
const file = orUndefined(readProfile);
let profile: TestProfile | undefined;

/** Whether {@link testProfile} works without {@link loadTestProfile}. In a browser it does not. */
export const loadsAtOnce = file !== undefined;

export function testProfile(): TestProfile | undefined {
  return (profile ??= file && orUndefined(() => compile(file)));
}

export async function loadTestProfile(): Promise<void> {
  if (testProfile()) return;
  // eslint-disable-next-line import-x/no-restricted-paths -- the build keeps it a file of its own
  const loading = import('../test-profile.js');
  // The test's own failure matters more than one to load what could be added to it.
  profile = (await loading.catch(() => undefined))?.TEST;
}

function readProfile(): { path: string; bytes: Buffer } {
  // Not imported: a browser has none of them, and Jest would hand over a mock.
  const host = hostProcess() as NodeJS.Process;
  const ownPath = host.getBuiltinModule('node:url').fileURLToPath(import.meta.url);
  const path = host.getBuiltinModule('node:path').join(ownPath, '../../cjs/test-profile.js');
  return { path, bytes: host.getBuiltinModule('node:fs').readFileSync(path) };
}

/** Not with `node:vm`: under Jest, a `Failure` would then be made of the objects of another realm. */
function compile({ path, bytes }: { path: string; bytes: Buffer }): TestProfile {
  // It is a bundle for any platform, so it requires nothing.
  const module = { exports: {} as { TEST: TestProfile } };
  const name = encodeURI(path.replaceAll('\\', '/'));
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- our own file
  const run = new Function('module', `${bytes.toString()}\n//# sourceURL=${name}`);
  (run as (of: object) => void)(module);
  return module.exports.TEST;
}
