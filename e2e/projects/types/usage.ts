/* eslint-disable @typescript-eslint/no-explicit-any */
import { check, collect, type Failure, must, pack, unreachable, unwrap } from 'checkmust';

export function mustNarrows(name: string | undefined): string {
  must(name !== undefined);
  return name;
}

export function mustNarrowsByTruth(user: { name: string } | null): string {
  must(user, () => 'no user');
  return user.name;
}

export function checkDoesNotNarrow(name: string | undefined): string {
  check(name !== undefined);
  // @ts-expect-error The test carries on after a failed check.
  return name;
}

export async function promisesAreRefused(ready: Promise<boolean>, maybe?: Promise<boolean>) {
  // @ts-expect-error The await is missing.
  check(ready);
  // @ts-expect-error The await is missing.
  must(ready);
  // @ts-expect-error The await is missing.
  check(maybe);
  check(await ready);
}

export function anyConditionCompiles<Value, Item extends { id: number }>(
  value: Value,
  item: Item | undefined,
  loose: any,
  opaque: unknown,
): Item {
  check(loose);
  must(loose);
  check(opaque);
  check(value);
  must(value);
  must(item);
  return item;
}

export function resultsAreTyped(name: string | null) {
  const passed: boolean = check(name);
  const present: string = unwrap(name);
  const packed: number = pack('sum', () => 1);
  const now: Failure[] = collect(() => check(name));
  const later: Promise<Failure[]> = collect(async () => check(name));
  return [passed, present, packed, now, later];
}

export function switchesAreExhaustive(side: 'left' | 'right'): number {
  if (side === 'left') return -1;
  // @ts-expect-error 'right' is not handled yet.
  if (Math.random() > 1) unreachable(side);
  if (side === 'right') return 1;
  unreachable(side);
}
