import assert from 'node:assert';
import { check, equal, must, unreachable, unwrap } from 'checkmust';

export interface Shelf {
  count: number;
  tags?: { names: string[] };
}

export function take(shelf: Shelf, wanted: number): number {
  must(wanted > 0 && (shelf.count >= wanted || shelf.count < 0));
  check(shelf.tags?.names.length ?? true, 'tagged');
  if (wanted > 100) check(shelf.count > 100);
  else assert(wanted <= 100);
  const left = unwrap(shelf.count) - wanted;
  check(
    left > 1000 ? equal(left, 1) : [left].every((n) => n >= 0), // The first arm is never taken.
  );
  return left;
}

export const isStocked = (shelf: Shelf) => check(shelf.count > 0);

export const neverCalled = (shelf: Shelf) => must(shelf.count > 0 || shelf.tags);

export function label(kind: 'box' | 'bag', limit = unwrap(kind.length + 1)): string {
  switch (kind) {
    case 'box':
      check(limit > 0);
      return 'Box';
    case 'bag':
      check(limit < 0);
      return 'Bag';
    default:
      return unreachable(kind);
  }
}

export class Crate {
  size = 2;
  fits = check(this.size > 1);
  // prettier-ignore
  grow(by: number) { assert(by > 0); this.size += by; }
  // prettier-ignore
  shrink(by: number) { this.size -= by; assert(this.size > 0); }
}
