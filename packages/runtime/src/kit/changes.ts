// The changes to process-wide state that are in force. Those to one property form a stack, so that
// they can be undone in any order, and each knows its test, so that two tests cannot overlap.
import { misuse } from '../base/misuse.js';
import { realmWide } from '../base/realm-wide.js';
import type { RunningTest } from '../model/scope.js';
import { currentTest } from '../scope/scope.js';

export interface Change {
  target: object;
  key: PropertyKey;
  /** Makes the change, and returns what takes it back. Left out where the key is only claimed. */
  apply?: () => () => void;
}

interface Layer {
  test: RunningTest | undefined;
  restore: (() => void) | undefined;
}

type Ledger = WeakMap<object, Map<PropertyKey, Layer[]>>;

/** Makes all the changes or none, and returns their undo. `subject` names them for an error. */
export function makeChanges(helper: string, subject: string, changes: Change[]): () => void {
  const undos: (() => void)[] = [];
  const undoAll = (): void => undos.toReversed().forEach((undo) => undo());
  try {
    for (const { target, key, apply } of changes) {
      const layers = layersOf(target, key);
      if (!layers.every(({ test }) => !test || isInside(test))) {
        throw misuse(
          `${helper} cannot change ${subject} while another running test has changed it. Run these tests one after another, not concurrently.`,
        );
      }
      const layer = { test: currentTest(), restore: apply?.() };
      layers.push(layer);
      undos.push(() => remove(layers, layer));
    }
  } catch (error) {
    undoAll();
    throw error;
  }
  return undoAll;
}

/** Whether the running code belongs to `test`, or to one of its subtests. */
export function isInside(test: RunningTest): boolean {
  let running = currentTest();
  while (running && running !== test) running = running.parent;
  return running === test;
}

function remove(layers: Layer[], layer: Layer): void {
  const index = layers.indexOf(layer);
  layers.splice(index, 1);
  // A later change stays in force, and inherits the way back to the older state.
  const later = layers[index];
  if (later) later.restore = layer.restore;
  else layer.restore?.();
}

function layersOf(target: object, key: PropertyKey): Layer[] {
  const ledger = realmWide<Ledger>('changes.1', () => new WeakMap());
  const keys = ledger.get(target) ?? new Map<PropertyKey, Layer[]>();
  const layers = keys.get(key) ?? [];
  ledger.set(target, keys.set(key, layers));
  return layers;
}
