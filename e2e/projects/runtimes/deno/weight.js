import { must } from 'checkmust';

export function weight(count) {
  must(count > 0 && Number.isInteger(count));
  if (count > 10) {
    return 20;
  }
  return count * 2;
}
