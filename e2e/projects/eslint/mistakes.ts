import { check, equal } from 'checkmust';
import { check as shared } from './support';

export function audit(got: number[], want: number[]) {
  equal(got, want);
  check(() => got.length > 0);
  check(() => got.length > 0); // checkmust-allow
  shared(got.length, 3);
  equal(want, got);
}
