import { environment } from '../base/environment.js';
import type { Layer } from '../model/settings.js';
import { scopeChain } from './scope.js';
import { state } from './state.js';

/** What `configure` has set for the running code. A later layer wins. */
export function configuredLayers(): Layer[] {
  const scoped = scopeChain().flatMap((scope) => scope.configuration ?? []);
  return [...state.configurations, ...scoped.reverse()];
}

export function configured<Key extends keyof Layer>(
  key: Key,
  layers = configuredLayers(),
): Layer[Key] {
  return layers.findLast((layer) => layer[key] !== undefined)?.[key];
}

/** Unchecked when it comes from the environment. */
export function configuredStyle(layers?: Layer[]): string {
  return configured('style', layers) ?? environment('CHECKMUST_STYLE') ?? 'diagram';
}
