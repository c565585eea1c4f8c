'use server';
import { must } from 'checkmust';

const most = 5;
must(most > 0);

export async function reserve(count: number) {
  must(count <= most);
  return 'passed';
}
