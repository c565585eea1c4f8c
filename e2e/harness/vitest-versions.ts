// The toolchains of the `vitest` project. Test files that name the same one share its install.
import { EARLY_NODE_22, NEWEST_NODE_22, project, type Toolchain } from './project.js';

const version = (vitest: string, node: Toolchain['node']): Toolchain => ({
  node,
  tools: { vitest, '@vitest/coverage-v8': vitest },
});

export const V3 = version('3.2', 20);
export const V3_ON_24 = version('3.2', 24);
export const V4_0 = version('4.0', 20);
export const V4: Toolchain = {};
export const V4_ON_EARLY_22: Toolchain = { node: EARLY_NODE_22 };
export const V5_ON_22 = version('5', NEWEST_NODE_22);
export const V5 = version('5', 24);

export const EVERY_VERSION = [V3, V3_ON_24, V4_0, V4, V4_ON_EARLY_22, V5_ON_22, V5];

export function openVitest(toolchain: Toolchain) {
  return project('vitest', { ...toolchain, add: ['conformance'] });
}

export function isAtLeast(toolchain: Toolchain, release: number): boolean {
  return Number(toolchain.tools?.vitest ?? '4.1') >= release;
}
