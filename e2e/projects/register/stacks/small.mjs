import { check } from 'checkmust';

export function isSmall(total) {
  check(total < 10);
}
