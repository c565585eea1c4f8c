import { check } from 'checkmust';

export interface Shelf {
  count: number;
}

export function take(shelf: Shelf, wanted: number): void {
  check(shelf.count >= wanted);
  shelf.count -= wanted;
}
