// Objects that are the program's surroundings. A report never dumps them of its own accord.
import { hostProcess } from '../../base/environment.js';
import { isObject } from '../../base/realms.js';
import { orUndefined, peek } from '../../base/reflect.js';
import type { ReportPrinter } from '../../print/printer.js';
import { isKind } from '../../value/type-of.js';
import { partsOf } from '../../value/view.js';

/** Parts looked at to tell what an object is, or to find such objects inside it. */
const LOOKED_AT = 500;

export function isEnvironmentOrModule(value: unknown): boolean {
  if (!isObject(value)) return false;
  const host = hostProcess();
  if (value === host || value === globalThis || value === orUndefined(() => host?.env)) return true;
  const isOne = (): boolean => isCopyOfEnvironment(value) || isModule(value);
  return orUndefined(isOne) ?? false;
}

function isCopyOfEnvironment(value: object): boolean {
  return (
    typeof (peek(value, 'PATH') ?? peek(value, 'Path')) === 'string' &&
    Object.keys(value).length > 3
  );
}

/** A CommonJS module, a mock or a client has no mark. It is known by being mostly functions. */
function isModule(value: object): boolean {
  if (peek(value, Symbol.toStringTag) === 'Module' || peek(value, '__esModule')) return true;
  if (!isKind(value, 'plain', 'instance')) return false;
  const parts = partsOf(value, LOOKED_AT);
  return parts.filter(([, part]) => typeof part === 'function').length > parts.length * 0.6;
}

/** Has the printer mask those that lie inside a value, as in `{ cwd, env: process.env }`. */
export function maskSurroundingsIn(value: unknown, { secrets, settings }: ReportPrinter): void {
  const depths = new Map([[value, 0]]);
  for (const [holder, depth] of depths) {
    if (!isObject(holder) || depth >= settings.limits.depth || depths.size > LOOKED_AT) continue;
    for (const [, part] of orUndefined(() => partsOf(holder, settings.limits.items)) ?? []) {
      if (!isObject(part) || depths.has(part)) continue;
      if (isEnvironmentOrModule(part)) secrets.addWhole(part);
      else depths.set(part, depth + 1);
    }
  }
}
