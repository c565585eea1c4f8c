// Which side of a diff has the minus. Under a runner that has its own diffs, ours follow those.
import type { Settings } from '../model/settings.js';

/** Got and want in the order of their lines: the one with `-`, then the one with `+`. */
export function bySign<Side>(
  got: Side,
  want: Side,
  { diffStyle }: Settings,
): [minus: Side, plus: Side] {
  return diffStyle ? [want, got] : [got, want];
}

export function legendOf(settings: Settings): string {
  const [minus, plus] = bySign('got', 'want', settings);
  return `(- ${minus}, + ${plus})`;
}
